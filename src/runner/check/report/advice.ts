// Names the Decimal call that would be right, and the part of the guide that says more.
import type { Program } from "../../program.ts";
import type { CauseNote, Verdict } from "../notes.ts";
import type { Advice } from "./report.ts";
import { placeOf, say } from "./words.ts";

/** The sections that a report links to. A test holds them to the pages. */
export const GUIDE = {
  modes: { path: "/rounding/#five", title: "Decimal’s rounding modes" },
  ties: { path: "/rounding/#ties", title: "The default rounding mode" },
  falseTies: { path: "/rounding/#false-ties", title: "Why toFixed rounds some halves down" },
  formatting: { path: "/formatting/", title: "Formatting" },
  comparing: { path: "/why/#comparing", title: "Why a comparison fails" },
  doubles: { path: "/why/#doubles", title: "What a Number stores" },
  divideLast: { path: "/division/#divide-last", title: "Multiply first, and divide last" },
  digits: { path: "/data-model/#digits", title: "Decimal’s 34 digits" },
} as const;

const COMPARISONS: Record<string, string> = {
  sort: "compare",
  ...{ "===": "equals", "==": "equals", "!==": "notEquals", "!=": "notEquals" },
  ...{ "<": "lessThan", "<=": "lessThanOrEqual", ">": "greaterThan", ">=": "greaterThanOrEqual" },
};
const ARITHMETIC: Record<string, string> = {
  ...{ "+": "add", "-": "subtract", "*": "multiply", "/": "divide", "%": "remainder" },
};
const MODES: Record<string, string> = {
  ...{ "Math.round": "halfExpand", "Math.floor": "floor", "Math.ceil": "ceil" },
  ...{ "Math.trunc": "trunc", parseInt: "trunc", "|": "trunc", "~": "trunc", "~~": "trunc" },
  ...{ ">>": "trunc", ">>>": "trunc", "<<": "trunc" },
};
const COUNT_OPTIONS: Record<string, string> = {
  ...{ toFixed: "digits", toExponential: "digits", toPrecision: "precision" },
};

/** `isMended` says that Numbers are wrong outright, and Decimal by no more than noise. */
export function advise(program: Program, { numbers, decimal }: Verdict, isMended: boolean): Advice {
  if (decimal.status === "wrong" && !isMended)
    return aboutDecimal(program, numbers.status === "right");
  return aboutNumbers(program, numbers.cause as CauseNote);
}

function aboutDecimal({ source, check }: Program, areNumbersRight: boolean): Advice {
  const opening = [
    areNumbersRight
      ? "Numbers are right here, and Decimal is not."
      : "Decimal is not right here either.",
  ];
  const divides = check?.sites.some((span) => source.slice(...span).includes("/"));
  return divides
    ? {
        sentence: say`${opening} It rounds every result to 34 digits. Where that is a quotient, divide last if you can.`,
        link: GUIDE.divideLast,
      }
    : { sentence: say`${opening} It rounds every result to 34 digits.`, link: GUIDE.digits };
}

function aboutNumbers(program: Program, cause: CauseNote): Advice {
  const { operation, digits, operand, kind } = cause;
  if (isPastSafeIntegers(cause)) {
    const sentence = say`The value passed 2⁵³, above which a Number skips whole numbers. For bits, use ${"Math.imul"} or a BigInt.`;
    return { sentence, link: GUIDE.doubles };
  }
  if (operand && !operand.isStored && !cause.origin && !operand.exact.includes("…")) {
    const sentence = say`A Number cannot hold so many digits. Read such a value with ${"new Decimal(text)"}, and keep it a Decimal.`;
    return { sentence, link: GUIDE.digits };
  }
  if (kind === "use") {
    const sentence = say`Compute with Decimal. Two equal Decimals are different objects, so look one up by ${"d.toString()"}, or compare with ${"a.equals(b)"}.`;
    return { sentence, link: GUIDE.comparing };
  }
  const mode = kind === "rounding" ? MODES[operation] : undefined;
  if (mode) return aboutRounding(program, cause, mode);

  const option = COUNT_OPTIONS[operation];
  if (option) {
    const call = `${operation}({ ${option}: ${digits}, roundingMode: "halfExpand" })`;
    return {
      sentence: say`With Decimal, write ${call}. Without the mode, a tie goes to the even digit.`,
      link: operand?.isStored ? GUIDE.falseTies : GUIDE.ties,
    };
  }
  if (/^(format|select|toLocale)/.test(operation)) {
    const ties = say`Intl’s default mode is ${'"halfExpand"'} for it too.`;
    const call = operation === "toLocaleString" ? "d.toLocaleString(…)" : `${operation}(d)`;
    return {
      sentence: say`Compute with Decimal, and write ${call}. ${ties}`,
      link: GUIDE.formatting,
    };
  }
  const comparison = COMPARISONS[operation];
  if (comparison) {
    const sentence = say`Compute with Decimal, and compare with ${`a.${comparison}(b)`}.`;
    return { sentence, link: GUIDE.comparing };
  }
  const method = ARITHMETIC[operation] ?? ARITHMETIC[cause.origin?.operation ?? ""];
  const sentence = method
    ? say`With Decimal, write ${`a.${method}(b)`}.`
    : say`Compute with Decimal, whose arithmetic keeps decimal digits.`;
  return { sentence, link: GUIDE.doubles };
}

/** Whether a bit operation got a product that had lost its low bits. */
export function isPastSafeIntegers({ operation, operand }: CauseNote): boolean {
  return /^([|&^~]|<<|>>)/.test(operation) && Math.abs(Number(operand?.got)) >= 2 ** 53;
}

function aboutRounding(program: Program, { site, operand }: CauseNote, mode: string): Advice {
  const { span } = placeOf(program, site);
  // `Math.round(x * 100) / 100` is one call of Decimal's.
  const zeros = /\*\s*1(0+)\s*\)$/.exec(program.source.slice(...span))?.[1];
  const isUndone =
    zeros && new RegExp(`^\\s*/\\s*1${zeros}\\b`).test(program.source.slice(span[1]));
  const places = isUndone ? zeros.length : 0;
  const replaces = isUndone ? [` in place of multiplying, rounding and dividing by 1${zeros}`] : [];
  const call = `round(${places}, "${mode}")`;
  if (mode !== "halfExpand") {
    return { sentence: say`With Decimal, write ${call}${replaces}.`, link: GUIDE.modes };
  }
  const upward = `add(new Decimal("0.${"0".repeat(places)}5")).round(${places}, "floor")`;
  if (operand?.exact.startsWith("-")) {
    const why = say`${"Math.round"} takes a negative tie toward zero, and no mode of Decimal’s does just that.`;
    return { sentence: say`With Decimal, write ${upward}${replaces}. ${why}`, link: GUIDE.modes };
  }
  const why = say`Without the mode a tie goes to the even digit, where ${"Math.round"} takes it up. For negative amounts too, write ${upward}.`;
  return {
    sentence: say`With Decimal, and amounts that are not negative, write ${call}${replaces}. ${why}`,
    link: GUIDE.ties,
  };
}
