import * as fc from "fast-check";
import { ROUNDING_MODES } from "../../rounding-modes.ts";
import { joined, mostly, numeral, odd, source, words } from "./expressions.ts";

const quoted = (text) => words(text).map((word) => JSON.stringify(word));
const upTo = (min, max) => fc.integer({ min, max }).map(String);
const mode = quoted(ROUNDING_MODES.join(" "));

/** An object literal that now and then has each of these members. */
const bag = (members, rarity = 1) =>
  joined(
    words("{"),
    ...Object.entries(members).map(([name, value]) =>
      fc.oneof(
        { arbitrary: fc.constant(""), weight: rarity },
        value.map((text) => `${name}: ${text},`),
      ),
    ),
    words("}"),
  );

const short = fc.stringMatching(/^-?[0199]{1,7}(\.[04599]{0,5})?(e-?[1-7])?$/);
const value = fc.oneof(
  { arbitrary: short.map((text) => `"${text}"`), weight: 3 },
  short.map((text) => `Number("${text}")`),
  numeral.map((text) => `"${text}"`),
  quoted("-0.00 0.00 0e-3 -0e5 .5 +5. 0x1F 0b0 1e400 -1e-400"),
  words('"" "\\t5\\n" 1000n -0 10n**309n 1.7976931348623157e308 5e-324'),
  source,
);

const unit = quoted(
  "meter foot inch mile liter milliliter kilometer celsius fahrenheit kelvin gram kilogram day " +
    "hour USD JPY usd percent mile-per-hour meter-per-second beaufort radian revolution a_b a--b",
);
const count = (max) => mostly(fc.oneof(upTo(0, 4), upTo(0, max + 1)), odd.filter(isSmall));

function isSmall(text) {
  return text !== "1000001";
}

const options = fc.oneof(
  bag({ fractionDigits: count(100), roundingMode: mostly(mode, odd), unit }),
  bag({ significantDigits: count(21), roundingMode: mode, unit }),
  bag({ fractionDigits: count(3), significantDigits: count(3), unit: mostly(unit, odd) }, 3),
  mostly(unit, odd),
  fc.constant("undefined"),
);

export const construction = fc
  .tuple(
    mostly(words("new\tAmount"), words("new(class\textends\tAmount{}) Amount")),
    value,
    options,
  )
  .map(([callee, first, second]) => `${callee}(${first}, ${second})`)
  .map((call) => `[${call}].map((a) => [a, Object.getPrototypeOf(a) === Amount.prototype])`);

const amountIn = (units) =>
  fc.tuple(value, units).map(([first, second]) => `new Amount(${first}, ${second})`);
const amount = amountIn(fc.oneof(unit, fc.constant("undefined")));

export const reading = fc.oneof(
  joined(amount, words(".value .unit .toString()")),
  joined(words("Amount.prototype.toString.call("), odd, words(")")),
);

const conversionIn = (units) =>
  joined(
    amountIn(units),
    words(".convertTo("),
    fc.oneof(
      units,
      units.chain((to) =>
        bag({ fractionDigits: upTo(0, 4), roundingMode: mode, usage: quoted("road") }, 2).map(
          (text) => text.replace("{", `{ unit: ${to},`),
        ),
      ),
      bag({ unit: units, significantDigits: upTo(1, 21), locale: quoted("de en-US x-") }),
      options,
    ),
    words(")"),
  );

export const conversion = fc.oneof(
  conversionIn(quoted("meter foot inch mile kilometer light-year")),
  conversionIn(quoted("celsius fahrenheit kelvin rankine")),
  conversionIn(unit),
);

const digitOptions = fc.oneof(
  bag({ roundingIncrement: words("2 25"), minimumFractionDigits: upTo(0, 4) }),
  bag({ minimumFractionDigits: upTo(0, 3), maximumFractionDigits: upTo(0, 5) }),
  bag(
    {
      minimumSignificantDigits: upTo(1, 3),
      maximumSignificantDigits: upTo(1, 6),
      maximumFractionDigits: count(100),
      minimumIntegerDigits: count(21),
      roundingPriority: quoted("auto morePrecision lessPrecision"),
    },
    2,
  ),
  fc
    .tuple(words("2 5 25 500 5000 3"), upTo(0, 2))
    .map(
      ([by, at]) =>
        `{ roundingIncrement: ${by}, minimumFractionDigits: ${at}, maximumFractionDigits: ${at} }`,
    ),
);
const styleOptions = bag({
  notation: quoted("standard scientific engineering compact compact"),
  roundingMode: mode,
  trailingZeroDisplay: quoted("auto stripIfInteger stripToMinimum"),
  signDisplay: quoted("always exceptZero negative"),
  compactDisplay: quoted("long"),
});
const unitOptions = bag(
  {
    style: quoted("decimal percent percent unit currency money"),
    unit,
    currency: unit,
    unitDisplay: quoted("long"),
  },
  6,
);

export const formatting = fc
  .tuple(
    amountIn(mostly(words('undefined undefined "meter" "USD" "JPY" "day"'), unit)),
    mostly(quoted("en fr pl ja ar-EG hi"), words('undefined null "x-"')),
    mostly(
      joined(
        words("{..."),
        digitOptions,
        words(",..."),
        styleOptions,
        words(",..."),
        unitOptions,
        words("}"),
      ),
      odd,
    ),
  )
  .map(([receiver, locale, given]) => `${receiver}.toLocaleString(${locale}, ${given})`);

/** Around a carry, where the sign decides which way a directed mode goes. */
export const carrying = fc
  .tuple(words("-9.6 -9999 -999.5 9999 -999999"), mode, quoted("scientific engineering compact"))
  .map(
    ([digits, roundingMode, notation]) =>
      `new Amount(${digits}).toLocaleString("en", { maximumFractionDigits: 0, roundingMode: ${roundingMode}, notation: ${notation} })`,
  );

export const inIntl = fc.oneof(
  amount.map((each) => `new Intl.NumberFormat("en").format(${each})`),
  amount.map((each) => `new Intl.PluralRules("pl").select(${each})`),
  words("unit currency percent").map(
    (style) => `new Intl.NumberFormat("en", { style: "${style}" }).resolvedOptions().style`,
  ),
);
