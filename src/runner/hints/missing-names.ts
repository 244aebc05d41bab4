const OLD_NAME = 'The proposal\'s class is Decimal: write new Decimal("1.5").';
const NOTHING_IMPORTS = "Nothing imports a program here, so leave out its exports.";
const NO_MODES = 'A rounding mode is a string, as in a.round(2, "halfExpand").';
const importing = (name: string, library: string): string =>
  `Write import ${name} from "${library}" for the library, or new Decimal("1.5") for the proposal.`;
const notIn = (host: string): string =>
  `This is not ${host}: a program here has no arguments, environment or files. Write the value in the program.`;
const each = (names: string, hint: string): [string, string][] =>
  names.split(" ").map((name) => [name, hint]);

const UNDEFINED_NAMES = new Map([
  ["Decimal128", OLD_NAME],
  ["BigDecimal", OLD_NAME],
  ["Decimal64", OLD_NAME],
  ["decimal", OLD_NAME],
  ["Big", importing("Big", "big.js")],
  ["BigNumber", importing("BigNumber", "bignumber.js")],
  ["RoundingMode", NO_MODES],
  ["MathContext", `Decimal has no contexts. ${NO_MODES}`],
  ["Measure", "The Measure proposal's class is now Amount."],
  ["MessageFormat", "MessageFormat is another proposal, which does not run here."],
  ["sweep", 'To sweep, begin the program with "use number check".'],
  ["module", NOTHING_IMPORTS],
  ["exports", NOTHING_IMPORTS],
  ["global", "This is not Node. Write globalThis."],
  ["setImmediate", "This is not Node. Write setTimeout."],
  ...each("process Buffer __dirname __filename fs path os readline", notIn("Node")),
  ...each("Deno", notIn("Deno")),
  ...each("Bun", notIn("Bun")),
  ...each("alert print", "Write console.log(…) to show a value."),
  ...each("prompt confirm", "A program cannot ask for input here. Write the value in the program."),
  ...each(
    "localStorage sessionStorage",
    "A program reaches no storage. Write the value in the program.",
  ),
  ...each(
    "assert expect describe it test",
    "No test library runs here. To check a value, write // => VALUE after its statement.",
  ),
]);

/** A hint for a name that does not exist. `undeclared` are those that the program assigns to. */
export function hintForName(name: string, undeclared: readonly string[]): string | undefined {
  const isExport = name === "exports" || name === "module";
  if (isExport || !undeclared.includes(name)) return UNDEFINED_NAMES.get(name);
  return `Programs here are strict, so a variable must be declared. Write let before the first ${name}.`;
}
