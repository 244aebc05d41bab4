import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { localCompletionSource } from "@codemirror/lang-javascript";
import { syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { SyntaxNode } from "@lezer/common";
import { CONSOLE_METHODS } from "../../../data/reference/console.ts";
import { ENTRIES } from "../../../data/reference/entries.ts";
import { splitMember } from "../../../data/reference/entry.ts";
import { ROUNDING_MODES } from "../../../runtime/rounding-modes.ts";
import { helpCard, type Subject } from "./help-card.ts";
import { likelyMembers, membersUnder, optionsFor, type Members } from "./lookup.ts";
import { pathOf, textOf } from "./paths.ts";

const WORD = /[\p{ID_Continue}$]*/u;
const NO_CODE =
  /^(LineComment|BlockComment|RegExp|TemplateString|Escape|Number|VariableDefinition)$/;
const OBJECT = /^Object(Expression|Pattern)$/;

const DIRECTIVES = ENTRIES.filter(({ member }) => member?.startsWith('"'));

/** What may be written at the caret: a member, a variable, an option, a mode or a directive. */
export function completeAt(context: CompletionContext): CompletionResult | null {
  const { state, pos } = context;
  const node = syntaxTree(state).resolveInner(pos, -1);
  const isString = node.name === "String";
  const from = isString ? node.from + 1 : (context.matchBefore(WORD)?.from ?? pos);
  const options = isString ? stringsAt(context, node) : namesAt(context, node, from);

  // A finished word needs no list, which would take the arrow keys from the reader.
  const isUnfinished = (text: string): boolean =>
    /^[\p{ID_Continue}$]*$/u.test(text) && !options.some(({ label }) => label === text);
  const typed = state.sliceDoc(from, pos);
  const isFinished = !context.explicit && options.some(({ label }) => label === typed);
  return options.length === 0 || isFinished ? null : { from, options, validFor: isUnfinished };
}

function namesAt(context: CompletionContext, node: SyntaxNode, from: number): Completion[] {
  const { state, pos, explicit } = context;
  const before = syntaxTree(state).resolveInner(from, -1);
  // An unfinished number, such as `1e` or `1.e`, is not one token.
  const isInNumber = before.name === "Number" || /^\d/.test(state.sliceDoc(from, pos));
  if (isInNumber || NO_CODE.test(node.name)) return [];

  if (before.name === "." || before.name === "?.") {
    const path = pathOf(state, before.prevSibling);
    if (path === "console") return CONSOLE_METHODS;
    if (path === undefined) return memberCompletions(state, likelyMembers(state));
    return [...memberCompletions(state, membersUnder(state, path)), ...namespacesUnder(path)];
  }
  if (from === pos && !explicit) return [];

  const object = objectOfKey(node);
  const options = object ? optionsFor(state, object) : [];
  if (options.length > 0) {
    return options.map(([option, entry]) =>
      described(state, option.name, { entries: [entry], option }),
    );
  }
  if (object || node.name.startsWith("Property")) return [];
  const globals = [...membersUnder(state, "")].filter(([name]) => !name.startsWith('"'));
  return [
    ...(localCompletionSource(context)?.options ?? []),
    ...memberCompletions(state, new Map(globals)),
    ...namespacesUnder(""),
    { label: "console" },
  ];
}

/** The object in which `node` is a key, or the place for one. */
function objectOfKey(node: SyntaxNode): SyntaxNode | undefined {
  const isKey = node.name.startsWith("Property");
  const candidates = [node, isKey ? node.parent?.parent : /^[{,]$/.test(node.name) && node.parent];
  return candidates.find((each) => each && OBJECT.test(each.name)) || undefined;
}

function stringsAt({ state, pos }: CompletionContext, string: SyntaxNode): Completion[] {
  const text = textOf(state, string);
  const quote = text.charAt(0);
  const isClosed = text.length > 1 && text.endsWith(quote);
  if (pos !== string.to - (isClosed ? 1 : 0)) return [];
  return valuesOf(state, string).map((value) => ({
    ...value,
    apply: isClosed ? value.label : value.label + quote,
  }));
}

function valuesOf(state: EditorState, string: SyntaxNode): Completion[] {
  const { parent } = string;
  if (parent?.name === "ExpressionStatement" && textOf(state, string).startsWith("use", 1)) {
    const drafts = DIRECTIVES.map((entry) =>
      described(state, entry.signature.slice(1, -1), { entries: [entry] }),
    );
    return [...drafts, { label: "use number check" }];
  }
  const key = parent?.getChild("PropertyDefinition");
  const name = key && textOf(state, key);
  const options = optionsFor(state, (key && parent?.parent) ?? string);
  const [option, entry] = options.find(([each]) => !name || each.name === name) ?? [];
  if (option?.values && entry) {
    return option.values.map((value) => described(state, value, { entries: [entry], option }));
  }
  return name === "roundingMode" ? ROUNDING_MODES.map((label) => ({ label })) : [];
}

function memberCompletions(state: EditorState, members: Members): Completion[] {
  return [...members].map(([name, entries]) => {
    const signature = entries[0]?.signature ?? "";
    const rest = signature.slice(signature.indexOf(name) + name.length);
    // The list has room for the names of the parameters. The card has their types.
    const detail = rest.startsWith("(") ? rest.replace(/: [^,)]*/g, "") : rest;
    return { ...described(state, name, { entries }), detail };
  });
}

/** Names such as `Intl`, which have no entry but lead to some. */
function namespacesUnder(path: string): Completion[] {
  const members = ENTRIES.flatMap(({ member }) => member ?? []);
  const names = new Set<string>();
  for (const member of members) {
    for (let { owner } = splitMember(member); owner; { owner } = splitMember(owner)) {
      const { owner: outer, name } = splitMember(owner);
      if (outer === path && name !== "prototype" && !members.includes(owner)) names.add(name);
    }
  }
  return [...names].map((label) => ({ label }));
}

function described(state: EditorState, label: string, subject: Subject): Completion {
  return { label, info: () => helpCard(state, subject) };
}
