import type { Remark } from "../../../display/trace.ts";
import type { RevisionId } from "../../../drafts.ts";
import { withMistake, type Mistake } from "../../../mistakes.ts";
import { DecimalObject } from "./decimal-value.ts";
import { showArgument } from "./show.ts";

/** Which clause of the draft a function carries out. */
export interface Heading {
  readonly draft: RevisionId;
  readonly id: string;
  readonly name: string;
  /** Which of the clause's algorithms, from 0, if it has several. */
  readonly algorithm?: number;
}

/** One run through a clause. It holds values, not text: most runs are never shown. */
export interface Call {
  readonly heading: Heading;
  readonly inputs: readonly unknown[];
  readonly steps: Step[];
  outcome?: unknown;
  threw?: true;
}

type ErrorKind = new (message: string) => Error;

/** Thrown where the draft does not say what happens next. */
export class StepError extends Error {
  override name = "StepError";
}

/** One numbered step, as it is taken. Its methods note what happened and hand the value on. */
export class Step {
  readonly number: string;
  held: boolean | undefined;
  /** A variable's name if there is a `value`, and otherwise a phrase. */
  label: string | undefined;
  value: [unknown] | undefined;
  remark: Remark | undefined;
  calls: Call[] | undefined;
  omittedCalls = 0;
  readonly #heading: Heading;

  constructor(heading: Heading, number: string) {
    this.#heading = heading;
    this.number = number;
  }

  if(condition: boolean, phrase?: string): boolean {
    this.label = condition ? phrase : undefined;
    return (this.held = condition);
  }

  /** "Let" and "Set" alike. */
  let<Value>(name: string, value: Value): Value {
    this.label = name;
    this.value = [value];
    return value;
  }

  /** Sets a slot or a field. */
  set<Owner, Slot extends keyof Owner & string>(
    owner: Owner,
    slot: Slot,
    value: Owner[Slot],
  ): void {
    owner[slot] = this.let(`[[${slot}]]`, value);
  }

  /** The clause's call shows the value, so the step needs only to say where it came from. */
  return<Value>(value: Value, name?: string): Value {
    return name === undefined ? value : this.let(name, value);
  }

  /** A step whose value would tell a reader nothing. */
  do<Value>(phrase: string, value: Value): Value {
    this.label = phrase;
    return value;
  }

  else(): void {
    this.label = "otherwise";
  }

  assert(condition: boolean, phrase: string): void {
    this.label = `asserts that ${phrase}`;
    if (!condition) this.throw(StepError, `the draft asserts that ${phrase}, which is false here`);
  }

  requireSlot(candidate: unknown, name: string): DecimalObject {
    if (!DecimalObject.hasSlot(candidate)) {
      const reason = `${name} is ${showArgument(candidate)}, not a Decimal`;
      this.throw(TypeError, reason, { code: "operand-not-decimal", value: candidate });
    }
    this.label = `${name} is a Decimal`;
    return candidate;
  }

  throwIf(condition: boolean, Kind: ErrorKind, reason: string, mistake?: Mistake): void {
    if (this.if(condition)) this.throw(Kind, reason, mistake);
  }

  throw(Kind: ErrorKind, reason: string, mistake?: Mistake): never {
    throw withMistake(new Kind(`${this.#heading.name}, step ${this.number}: ${reason}`), mistake);
  }

  /** Marks the step as the one that goes wrong, if it does for these values. */
  slip(applies: boolean, text: string): this {
    if (applies) this.remark = { kind: "slip", text };
    return this;
  }

  /** Marks the step as one where the engine, with its locale data, does the work. */
  handOver(text: string): this {
    this.remark = { kind: "engine", text };
    return this;
  }

  /** Marks the step as resting on our reading of it, if it does for these values. */
  reading(applies: boolean, text: string): this {
    if (applies) this.remark ??= { kind: "reading", text };
    return this;
  }
}
