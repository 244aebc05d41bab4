import { show } from "./show.ts";
import type { Step } from "./step.ts";

// ECMA-402's own ways to read an option, which no draft amends. Their errors name the calling step.

export type Options = Readonly<Record<string, unknown>>;

export function GetOptionsObject(step: Step, options: unknown): Options {
  if (options === undefined) return Object.create(null);
  if (Object(options) === options) return options as Options;
  return step.throw(TypeError, `the options are ${show(options)}, not an object`);
}

/** ECMA-402's GetOption, for a string. The caller supplies the default. */
export function stringOption(
  step: Step,
  options: Options,
  name: string,
  allowed?: readonly string[],
): string | undefined {
  const value = options[name];
  if (value === undefined) return undefined;
  const text = `${value}`;
  if (!allowed || allowed.includes(text)) return text;
  return step.throw(RangeError, `${name} is ${show(text)}, which is none of ${allowed.join(", ")}`);
}

/** DefaultNumberOption. The caller supplies the default. */
export function numberOption(
  step: Step,
  name: string,
  value: unknown,
  least: number,
  most: number,
): number | undefined {
  if (value === undefined) return undefined;
  const number = +(value as number);
  if (number >= least && number <= most) return Math.floor(number) + 0;
  return step.throw(RangeError, `${name} is ${show(number)}, and not from ${least} to ${most}`);
}
