import type {
  Expression,
  File,
  MemberExpression,
  Node,
  OptionalMemberExpression,
} from "@babel/types";
import { t } from "../../../transforms/babel.ts";
import { callHelper } from "../../../transforms/operators/emit.ts";
import { walk } from "../../../transforms/parse/walk.ts";
import type { HintSite } from "../hints/site.ts";
import {
  AMOUNT_METHODS,
  DECIMAL_CONSTANTS,
  DECIMAL_METHODS,
  DECIMAL_SETTINGS,
  DECIMAL_STATICS,
  IGNORED_OPTIONS,
} from "../hints/spellings.ts";
import { DIRECTIVES, type Features } from "../program.ts";

type Member = MemberExpression | OptionalMemberExpression;
type Finding = Omit<HintSite, "text">;

interface Context {
  readonly source: string;
  readonly features: Features;
  /** The name of the object that the sites call. */
  readonly watcher: string;
}

const LONGEST_TEXT = 60;
const OPERATION = /^(Binary|Unary|Update|Logical|Conditional|Assignment)Expression$/;
const ARITHMETIC = /^(add|subtract|multiply|divide|remainder)$/;

/**
 * Marks the places where a program may be using another library's spelling. Whether it is depends
 * on the receiver: `a.times(b)` is right for big.js. So the run decides, and `d.times` stays absent.
 */
export function markHintSites(ast: File, context: Context): HintSite[] {
  const { source, features, watcher } = context;
  const sites: HintSite[] = [];
  const nodes = [...walk(ast)];
  const objects = objectsByName(nodes);
  const usesProposals = features.decimal || features.operators || features.amount;

  function watch(value: Expression, finding: Finding): Expression {
    const written = source.slice(value.start ?? 0, value.end ?? 0).replace(/\s*\n\s*/g, "");
    const short = written.length > LONGEST_TEXT ? `…${written.slice(-LONGEST_TEXT)}` : written;
    sites.push({ ...finding, text: value.extra?.parenthesized ? `(${short})` : short });
    const call = callHelper(watcher, `at${sites.length - 1}`, [value], value.loc);
    return Object.assign(call, { start: value.start, end: value.end });
  }

  function watchReceiver(member: Member, finding: Finding | undefined): void {
    // Wrapping `a?.b` would keep it from skipping the rest of its chain.
    const isMidChain = t.isOptionalMemberExpression(member) && !member.optional;
    if (!finding || isMidChain || t.isSuper(member.object)) return;
    member.object = watch(member.object, finding);
  }

  for (const node of nodes) {
    const line = node.loc?.start.line ?? 1;
    // A top-level statement is an argument by now, of the call that records it.
    const test = t.isCallExpression(node) ? node.arguments[0] : undefined;
    if (t.isCallExpression(node) && !features.keepTrailingZeros && testsTrailingZeros(test)) {
      const hint = `Hint for line ${test.loc?.start.line}: Intl today drops a string's trailing zeros. To try the proposal that keeps them, begin the program with "${DIRECTIVES.keepTrailingZeros}".`;
      node.arguments[0] = watch(test, { hints: { false: hint }, isSilent: true });
    }
    if (!usesProposals) continue;

    if ((t.isCallExpression(node) || t.isOptionalCallExpression(node)) && isMember(node.callee)) {
      const { callee } = node;
      const [first] = node.arguments;
      const options = t.isIdentifier(first) ? objects.get(first.name) : first;
      const name = memberName(callee);
      // Math.max and console.log are common, and never the slip.
      if (t.isIdentifier(callee.object) && /^(Math|console)$/.test(callee.object.name)) continue;
      const at = callee.property.loc?.start.line ?? line;
      watchReceiver(
        callee,
        ignoredOption(name, options, at) ??
          ignoredArgument(name, node.arguments, at, callee) ??
          missingMethod(name, callee, features),
      );
    } else if (t.isAssignmentExpression(node) && isOnDecimal(node.left)) {
      watchReceiver(node.left, classProperty(node.left, DECIMAL_SETTINGS, "has no effect", line));
      // A program may define constants of its own.
      node.left.extra = { ...node.left.extra, isAssigned: true };
    } else if (isOnDecimal(node) && !node.extra?.isAssigned) {
      watchReceiver(node, classProperty(node, DECIMAL_CONSTANTS, "is undefined", line));
    }
  }
  return sites;
}

function isMember(node: Node): node is Member {
  return t.isMemberExpression(node) || t.isOptionalMemberExpression(node);
}

function isOnDecimal(node: Node): node is Member {
  return isMember(node) && t.isIdentifier(node.object, { name: "Decimal" });
}

function memberName({ computed, property }: Member): string {
  if (t.isStringLiteral(property)) return property.value;
  return !computed && t.isIdentifier(property) ? property.name : "";
}

/** The object literals that constants hold, for options that are written apart from their call. */
function objectsByName(nodes: readonly Node[]): Map<string, Node | undefined> {
  const objects = new Map<string, Node | undefined>();
  for (const node of nodes) {
    if (!t.isVariableDeclarator(node) || !t.isIdentifier(node.id)) continue;
    objects.set(node.id.name, objects.has(node.id.name) ? undefined : (node.init ?? undefined));
  }
  return objects;
}

function missingMethod(name: string, { object }: Member, features: Features): Finding | undefined {
  const say = (subject: string, advice: string | undefined): string | undefined =>
    advice && `${subject} has no ${name}. ${advice}`;
  const isClass = t.isIdentifier(object, { name: "Decimal" });
  const hints = {
    decimal: say("A Decimal", DECIMAL_METHODS.get(name)),
    class: isClass ? say("Decimal", DECIMAL_STATICS.get(name)) : undefined,
    amount: say("An Amount", AMOUNT_METHODS.get(name)),
  };
  // With no hint, a site still lets an error quote `(a + b)` in place of its compiled form.
  const isCompiled =
    features.operators && (OPERATION.test(object.type) || object.extra?.decimal !== undefined);
  if (!isCompiled && !Object.values(hints).some(Boolean)) return undefined;
  return { member: name, hints, isSilent: false };
}

function ignoredOption(
  method: string,
  options: Node | undefined,
  line: number,
): Finding | undefined {
  const ignored = IGNORED_OPTIONS.get(method);
  if (!ignored || !t.isObjectExpression(options)) return undefined;
  const keys = options.properties.map((property) => {
    if (!t.isObjectProperty(property) || property.computed) return undefined;
    return t.isIdentifier(property.key) ? property.key.name : Reflect.get(property.key, "value");
  });
  // Without `digits` toFixed throws, and its error carries the hint.
  if (keys.includes(undefined) || (method === "toFixed" && !keys.includes("digits")))
    return undefined;
  const key = keys.find((each) => ignored.has(each) && !keys.includes(ignored.get(each)));
  if (key === undefined) return undefined;
  const hint = `Hint for line ${line}: ${method} ignores the option ${key}. Write ${ignored.get(key)}.`;
  return { hints: { decimal: hint }, isSilent: true };
}

function ignoredArgument(
  method: string,
  values: readonly Node[],
  line: number,
  callee: Member,
): Finding | undefined {
  if (!ARITHMETIC.test(method) || values.length < 2 || isOnDecimal(callee)) return undefined;
  const hint = `Hint for line ${line}: ${method} takes one argument, and ignores the rest. To round, write a.${method}(b).round(2, "halfExpand").`;
  return { hints: { decimal: hint }, isSilent: true, isAboutDivideOptions: method === "divide" };
}

function classProperty(
  node: Member,
  table: typeof DECIMAL_CONSTANTS,
  outcome: string,
  line: number,
): Finding | undefined {
  const member = memberName(node);
  const advice = table.get(member);
  const hint = `Hint for line ${line}: Decimal.${member} ${outcome}. ${advice}`;
  return advice ? { member, hints: { class: hint }, isSilent: true } : undefined;
}

/** Whether `node` is like `nf.format("1.0") === "1.0"`, as the README of that proposal writes. */
function testsTrailingZeros(node: Node | undefined): node is Expression {
  if (!t.isBinaryExpression(node, { operator: "===" }) || !t.isCallExpression(node.left)) {
    return false;
  }
  const { callee, arguments: values } = node.left;
  const isIntl = isMember(callee) && /^(format|select)$/.test(memberName(callee));
  return isIntl && t.isStringLiteral(values[0]) && /^-?\d*\.\d*0$/.test(values[0].value);
}
