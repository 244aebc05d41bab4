/** What a program did wrong, so that a hint need not recognise the wording of an error. */
export interface Mistake {
  readonly code:
    | "operand-not-decimal"
    | "source-of-wrong-type"
    | "source-not-numeral"
    | "decimal-as-primitive"
    | "unknown-mode"
    | "digits-missing";
  /** The argument that was refused. */
  readonly value?: unknown;
}

// Registered, because a model that loads on demand has its own copy of this module.
const MISTAKE = Symbol.for("decimal-explainer.mistake");
const { defineProperty, getOwnPropertyDescriptor } = Object;

/** Gives `error` its code, under a key that no listing of its properties shows. */
export function withMistake(error: Error, mistake: Mistake | undefined): Error {
  const descriptor = { __proto__: null, value: mistake };
  return mistake ? defineProperty(error, MISTAKE, descriptor) : error;
}

export function mistakeOf(error: Error): Mistake | undefined {
  return getOwnPropertyDescriptor(error, MISTAKE)?.value;
}
