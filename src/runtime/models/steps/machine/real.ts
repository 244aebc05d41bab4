/** No Number's magnitude comes near this, either way. */
const NUMBER_RANGE = 400n;
/** More digits than a tie between two Numbers can have. */
const DECISIVE_DIGITS = 800n;

/**
 * A mathematical value, exactly: `numerator` ÷ `denominator` × 10^`power`. The power is kept apart
 * so that 10^1,000,000,000 costs nothing until its digits are needed.
 */
export class Real {
  static readonly ZERO = new Real(0n);
  static readonly ONE = new Real(1n);

  readonly #numerator: bigint;
  /** Always positive. */
  readonly #denominator: bigint;
  readonly #power: bigint;
  /** Kept once known, since counting the digits of a long BigInt is slow. */
  #magnitude: bigint | undefined;

  constructor(numerator: bigint, power = 0n, denominator = 1n) {
    this.#numerator = numerator;
    this.#denominator = denominator;
    this.#power = numerator === 0n ? 0n : power;
  }

  get sign(): -1 | 0 | 1 {
    if (this.#numerator === 0n) return 0;
    return this.#numerator < 0n ? -1 : 1;
  }

  negated(): Real {
    return new Real(-this.#numerator, this.#power, this.#denominator);
  }

  abs(): Real {
    return this.sign < 0 ? this.negated() : this;
  }

  /** This × 10^`power`. */
  scaled(power: bigint): Real {
    const scaled = new Real(this.#numerator, this.#power + power, this.#denominator);
    if (this.#magnitude !== undefined) scaled.#magnitude = this.#magnitude + power;
    return scaled;
  }

  plus(other: Real): Real {
    if (this.sign === 0) return other;
    if (other.sign === 0) return this;
    const power = this.#power < other.#power ? this.#power : other.#power;
    const left = this.#numerator * other.#denominator * 10n ** (this.#power - power);
    const right = other.#numerator * this.#denominator * 10n ** (other.#power - power);
    return new Real(left + right, power, this.#denominator * other.#denominator);
  }

  minus(other: Real): Real {
    return this.plus(other.negated());
  }

  times(other: Real): Real {
    return new Real(
      this.#numerator * other.#numerator,
      this.#power + other.#power,
      this.#denominator * other.#denominator,
    );
  }

  dividedBy(other: Real): Real {
    const sign = BigInt(other.sign);
    return this.times(new Real(other.#denominator * sign, -other.#power, other.#numerator * sign));
  }

  /** Negative, zero or positive, as this is less than, equal to or greater than `other`. */
  compare(other: Real): number {
    if (this.sign !== other.sign || this.sign === 0) return this.sign - other.sign;
    // Subtracting values that lie far apart would write out every digit between them.
    const gap = this.magnitude() - other.magnitude();
    if (gap !== 0n) return gap > 0n ? this.sign : -this.sign;
    return this.minus(other).sign;
  }

  /** The e for which 10^e ≤ |this| < 10^(e + 1). Not for zero. */
  magnitude(): bigint {
    if (this.#magnitude !== undefined) return this.#magnitude;
    const top = String(this.abs().#numerator);
    const bottom = String(this.#denominator);
    const width = Math.max(top.length, bottom.length);
    const borrow = top.padEnd(width, "0") < bottom.padEnd(width, "0") ? 1 : 0;
    return (this.#magnitude = this.#power + BigInt(top.length - bottom.length - borrow));
  }

  truncate(): Real {
    if (this.#denominator === 1n && this.#power >= 0n) return this;
    if (this.sign === 0 || this.magnitude() < 0n) return Real.ZERO;
    return new Real(this.toBigInt());
  }

  floor(): Real {
    const whole = this.truncate();
    return this.compare(whole) < 0 ? whole.minus(Real.ONE) : whole;
  }

  isInteger(): boolean {
    return this.compare(this.truncate()) === 0;
  }

  /** Drops any fraction. */
  toBigInt(): bigint {
    return this.#power < 0n
      ? this.#numerator / (this.#denominator * 10n ** -this.#power)
      : (this.#numerator * 10n ** this.#power) / this.#denominator;
  }

  /** 𝔽: the nearest Number. */
  toNumber(): number {
    if (this.sign === 0) return 0;
    const magnitude = this.magnitude();
    if (magnitude > NUMBER_RANGE) return this.sign * Infinity;
    if (magnitude < -NUMBER_RANGE) return this.sign * 0;
    const scaled = this.scaled(DECISIVE_DIGITS - magnitude);
    // A last 1 stands for all that was cut off, so that it is not taken for a tie.
    const rest = scaled.isInteger() ? 0 : 1;
    return Number(`${scaled.toBigInt()}${rest}e${magnitude - DECISIVE_DIGITS - 1n}`);
  }

  /** |This| as `digits` × 10^`power`, with no trailing zero. Not for zero, or a bare quotient. */
  decompose(): { digits: string; power: bigint } {
    const written = String(this.abs().#numerator);
    const digits = withoutTrailingZeros(written);
    return { digits, power: this.#power + BigInt(written.length - digits.length) };
  }
}

/** A loop, since /0+$/ takes quadratic time on a long run of zeros that does not end the text. */
export function withoutTrailingZeros(text: string): string {
  let end = text.length;
  while (text[end - 1] === "0") end--;
  return text.slice(0, end);
}

export function powerOfTen(power: bigint): Real {
  return Real.ONE.scaled(power);
}

/** The decimal digits of an integer, with its sign. Zero is "0". */
export function integerText(integer: Real): string {
  if (integer.sign === 0) return "0";
  const { digits, power } = integer.decompose();
  return (integer.sign < 0 ? "-" : "") + digits + "0".repeat(Number(power));
}
