import * as fc from "fast-check";

/** Gives programs things to act on. Every conversion, read and write leaves a mark in `trace`. */
const PRELUDE = `
  const trace = [];
  const show = (value) =>
    typeof value === "function" ? "function " + value.name
    : Object(value) === value ? "object"
    : typeof value + " " + (Object.is(value, -0) ? "-0" : String(value));
  const note = (value) => (trace.push(show(value)), value);
  const boxed = { valueOf: () => note(3), toString: () => note("p") };
  const hinted = { [Symbol.toPrimitive]: (hint) => (note(hint), 2n) };
  const watched = new Proxy({ p: 1, 0: "0" }, {
    get: (target, key) => (note(key), target[key]),
    set: (target, key, value) => (note(key), (target[key] = note(value)), true),
  });
  const fixed = 5;
  let a = 1, b = "2", c = 0, holder = watched;
  const attempt = (action) => {
    try { note(action()); } catch (error) { trace.push(error.name); }
    trace.push(show(a), show(b), show(c));
  };
  const drain = (iterator) => { let step; while (!(step = iterator.next(step?.value)).done); return step.value; };
`;

const oneOf = (text, ...more) => fc.constantFrom(...text.split(" "), ...more);

/** Each `{}` in `template` is filled from the next arbitrary. */
const form = (template, ...parts) =>
  fc.tuple(...parts).map((texts) => {
    let next = 0;
    return template.replaceAll("{}", () => texts[next++]);
  });

/** Values that tend to throw are rare, so that most statements run to their end. */
const mostly = (common, rare) => fc.oneof({ weight: 25, arbitrary: common }, rare);

const atom = mostly(
  oneOf(
    'a b c a b c fixed boxed watched.p 0 -0 1 2.5 NaN "" "7" true null undefined [4]',
    "(() => 1)",
  ),
  oneOf("hinted 0n 3n Symbol.iterator Object.create(null) undeclared"),
);

const { expression } = fc.letrec((tie) => {
  const e = tie("expression");
  const target = fc.oneof(
    mostly(oneOf("a b c watched.p holder.q note(watched).p"), oneOf("fixed undeclared")),
    form("holder[{}]", e),
    form("note(watched)[{}]", e),
    form("({}, holder).p", e),
  );
  const binary = oneOf("+ + - * / % < <= > >= == != === !== | << && || ??");
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      atom,
      { weight: 5, arbitrary: form("(({}) {} ({}))", e, binary, e) },
      form("(({}) ** {})", e, mostly(oneOf("2 -1 boxed"), oneOf("2n hinted"))),
      form("({} {})", oneOf("- + ! ~ typeof void"), e),
      {
        weight: 3,
        arbitrary: form("({} {} {})", target, oneOf("= += -= *= /= %= ||= &&= ??="), e),
      },
      form("({}{})", target, oneOf("++ --")),
      form("({}{})", oneOf("++ --"), target),
      form("({} ? {} : {})", e, e, e),
      form("note({})", e),
      form("(holder = {}, {})", mostly(oneOf("watched boxed"), oneOf("null")), e),
      form("({})?.p", e),
      form("`${{}}`", e),
      form("((x = {}) => x)()", e),
      form("new (class { x = {}; })().x", e),
      form(
        "new (class { #x = {}; f(o) { return [o.#x {} {}, this.#x++][1]; } g() { return this.f(this); } })().g()",
        e,
        oneOf("+= ||="),
        e,
      ),
      form("drain(function* () { return watched[yield {}] += yield {}; }())", e, e),
      form("[{}, {}].{}({})", e, e, oneOf("includes indexOf lastIndexOf"), e),
      form("[{}, {}].filter((x) => {}).length", e, e, e),
      form("new Set([{}, {}]).size", e, e),
      form("{}({}, {})", oneOf("Object.is Math.max Math.pow Math.round Boolean"), e, e),
    ),
  };
});

const statement = fc.oneof(
  form("return {};", expression),
  form("{};", expression),
  form("if ({}) note(1); else note(2);", expression),
  form("for (let i = 0; i < 2 && {}; i++) {};", expression, expression),
  form(
    "switch ({}) { case {}: note(1); default: note(2); break; case {}: note(3); }",
    ...Array(3).fill(expression),
  ),
);

/** A program without a decimal, whose last value is the trace of all that it did. */
export const plainProgram = fc
  .array(form("attempt(() => { {} });", statement), { minLength: 4, maxLength: 8 })
  .map((statements) => [PRELUDE, ...statements, "trace;"].join("\n"));
