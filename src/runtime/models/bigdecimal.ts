import { checkDigitCount, MAX_DIGITS } from "../limits.ts";
import {
  lastPlace,
  magnitude,
  normalizeNumeral,
  roundAtPlace,
  scaleNumeral,
  toPlainString,
  type FiniteNumeral,
  type Numeral,
} from "../numeral.ts";
import type { Model, Precision } from "./model.ts";
import {
  Exact,
  lastDigitPlace,
  toDecimalJs,
  toDraftString,
  toFiniteNumeral,
  type DecimalJs,
} from "./shared/decimal-js.ts";
import { approximateLog10, approximatePower } from "./shared/logarithms.ts";
import {
  longPower,
  longProduct,
  longQuotient,
  longRemainder,
  ONE,
} from "./shared/long-arithmetic.ts";

const MAX_EXPONENT = 1e15;
/** Past this many pairs of digits, BigInt multiplies faster than decimal.js. */
const LONG_PRODUCT = 1e7;
const MOST_ROOT_PLACES = 3;
const LOG10_DIGITS = 34;
const ZERO = new Exact(0);

function checkExponent(exponent: number): void {
  if (Math.abs(exponent) > MAX_EXPONENT) {
    throw new RangeError("A BigDecimal's exponent must lie within ±1e15, this site's limit");
  }
}

function checked(value: DecimalJs): DecimalJs {
  if (value.isZero()) return ZERO;
  checkDigitCount(value.sd());
  checkExponent(value.e);
  return value;
}

function fromNumeral(numeral: Numeral): DecimalJs {
  if (numeral.kind !== "finite") {
    throw new RangeError(
      `A BigDecimal is always finite, so it cannot be ${toPlainString(numeral)}`,
    );
  }
  const normalized = normalizeNumeral(numeral);
  checkDigitCount(normalized.digits.length, "This BigDecimal");
  return checked(toDecimalJs(Exact, normalized));
}

function roundDigits(numeral: FiniteNumeral, precision: Precision): DecimalJs {
  const place = lastPlace(precision, magnitude(numeral));
  return fromNumeral(roundAtPlace(numeral, place, precision.roundingMode));
}

function finish(exact: DecimalJs, precision?: Precision): DecimalJs {
  return precision ? roundDigits(toFiniteNumeral(exact), precision) : checked(exact);
}

function add(left: DecimalJs, right: DecimalJs, precision?: Precision): DecimalJs {
  if (!left.isZero() && !right.isZero()) {
    // The sum fills the gap between the operands' digits, if there is one.
    checkDigitCount(Math.max(lastDigitPlace(left) - right.e, lastDigitPlace(right) - left.e) - 1);
  }
  return finish(left.plus(right), precision);
}

function multiply(left: DecimalJs, right: DecimalJs, precision?: Precision): DecimalJs {
  if (left.sd() * right.sd() < LONG_PRODUCT) return finish(left.times(right), precision);
  const [first, second] = [toFiniteNumeral(left), toFiniteNumeral(right)];
  // Only a product that ends in zeros, which normalizing drops, can be shorter than this.
  const endsInZero = (+first.digits.slice(-1) * +second.digits.slice(-1)) % 10 === 0;
  if (!precision && !endsInZero) checkDigitCount(left.sd() + right.sd() - 1);
  const product = longProduct(first, second);
  return precision ? roundDigits(product, precision) : fromNumeral(product);
}

/** The quotient if it ends. */
function exactQuotient(left: FiniteNumeral, right: FiniteNumeral): FiniteNumeral | undefined {
  // The longest comes from dividing by 2^n, which multiplies by 5^n: 2.33 digits for each of its own.
  const longest = left.digits.length + Math.ceil(right.digits.length * Math.log2(5));
  const { quotient, exact } = longQuotient(left, right, Math.min(longest, MAX_DIGITS));
  if (exact) return quotient;
  checkDigitCount(longest);
  return undefined;
}

function endlessQuotient(): never {
  throw new RangeError(
    "The quotient never ends, so a BigDecimal cannot hold it. Say where to round: " +
      "a.divide(b, { maximumFractionDigits: 2 }), or maximumSignificantDigits",
  );
}

function checkDivisor(divisor: DecimalJs): void {
  if (divisor.isZero()) throw new RangeError("Division by zero: a BigDecimal is always finite");
}

function divide(left: DecimalJs, right: DecimalJs, precision?: Precision): DecimalJs {
  checkDivisor(right);
  if (left.isZero()) return ZERO;
  const dividend = toFiniteNumeral(left);
  const divisor = toFiniteNumeral(right);
  if (!precision) return fromNumeral(exactQuotient(dividend, divisor) ?? endlessQuotient());
  const firstPlace = magnitude(longQuotient(dividend, divisor, 1).quotient);
  const digits = firstPlace - lastPlace(precision, firstPlace) + 1;
  if (digits <= MAX_DIGITS) {
    return roundDigits(longQuotient(dividend, divisor, Math.max(digits, 1)).quotient, precision);
  }
  // So many digits are allowed as a maximum only if the quotient ends sooner.
  const quotient = exactQuotient(dividend, divisor);
  if (!quotient) checkDigitCount(digits);
  return roundDigits(quotient ?? endlessQuotient(), precision);
}

function remainder(left: DecimalJs, right: DecimalJs): DecimalJs {
  checkDivisor(right);
  if (left.abs().lt(right.abs())) return left;
  checkDigitCount(left.e - right.e, "The quotient behind this remainder");
  return fromNumeral(longRemainder(toFiniteNumeral(left), toFiniteNumeral(right)));
}

/** A fractional power, such as 6.25 ** 0.5: found approximately, then proved with whole powers. */
function exactRoot(base: DecimalJs, exponent: DecimalJs): DecimalJs {
  if (base.eq(1) || (base.isZero() && exponent.isPos())) return base;
  if (base.gt(0) && exponent.decimalPlaces() <= MOST_ROOT_PLACES) {
    const root = new Exact(approximatePower(base, exponent));
    const scale = new Exact(10 ** exponent.decimalPlaces());
    const [raised, other] = [power(root, scale), power(base, exponent.abs().times(scale))];
    if (exponent.isNeg() ? multiply(raised, other).eq(1) : raised.eq(other)) return root;
  }
  throw new RangeError("Found no exact BigDecimal for this power. Use an integer exponent");
}

function power(base: DecimalJs, exponent: DecimalJs): DecimalJs {
  if (!exponent.isInteger()) return exactRoot(base, exponent);
  if (exponent.isZero()) return fromNumeral(ONE);
  if (exponent.isNeg()) return divide(fromNumeral(ONE), power(base, exponent.neg()));
  if (base.isZero()) return ZERO;
  const numeral = toFiniteNumeral(base);
  if (base.abs().eq(1)) {
    const even = lastDigitPlace(exponent) > 0 || /[02468]$/.test(toFiniteNumeral(exponent).digits);
    return even ? base.abs() : base;
  }
  const count = Math.min(exponent.toNumber(), Number.MAX_SAFE_INTEGER);
  const leading = +`0.${numeral.digits.slice(0, 17)}`;
  checkDigitCount(count * (numeral.digits.length + Math.log10(leading)));
  checkExponent(count * numeral.exponent);
  return fromNumeral(longPower(numeral, count));
}

/** Unlimited precision, as in Java or Ruby: nothing rounds unless the program asks. */
export const bigdecimal: Model<DecimalJs> = {
  label: "BigDecimal",
  summary:
    "As many digits as a result needs, so a division that never ends must say where to round.",
  keepsTrailingZeros: false,
  divideTakesOptions: true,
  // The defaults of big.js, on which Igalia's playground ran.
  staticDividePrecision: { fractionDigits: 20, roundingMode: "halfExpand" },

  fromNumeral,
  toNumeral: toFiniteNumeral,
  toString: toDraftString,

  add,
  subtract: (left, right, precision) => add(left, right.neg(), precision),
  multiply,
  divide,
  remainder,
  negate: (value) => checked(value.neg()),
  abs: (value) => value.abs(),
  compare: (left, right) => left.cmp(right),
  round: finish,
  scale10: (value, power) => fromNumeral(scaleNumeral(toFiniteNumeral(value), power)),
  power,
  log10(value) {
    if (value.lte(0)) throw new RangeError("Only a positive BigDecimal has a logarithm");
    return finish(approximateLog10(value), {
      significantDigits: LOG10_DIGITS,
      roundingMode: "halfEven",
    });
  },
};
