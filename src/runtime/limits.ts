/** The most digits that a value may hold, or that a program may ask for. */
export const MAX_DIGITS = 1_000_000;

/** Throws a RangeError past the limit. Call it before allocating. `subject` starts the message. */
export function checkDigitCount(count: number, subject = "The result"): void {
  if (count > MAX_DIGITS) {
    throw new RangeError(`${subject} needs more than 1,000,000 digits, this site's limit`);
  }
}

/** Not far beyond this, a Number no longer holds an exponent exactly. */
const LARGEST_EXPONENT = 1e15;

/** Throws a RangeError past the limit on the place of an Amount's last digit. */
export function checkExponent(exponent: number): void {
  if (Math.abs(exponent) > LARGEST_EXPONENT) {
    throw new RangeError("The amount's exponent is beyond ±1e15, this site's limit");
  }
}
