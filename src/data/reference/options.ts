import { DECIMAL_ROUNDING_MODES, ROUNDING_MODES } from "../../runtime/rounding-modes.ts";
import type { Option } from "./entry.ts";

/** The Decimal draft's five modes. */
export const DECIMAL_MODE: Option = {
  name: "roundingMode",
  summary: 'The default is `"halfEven"`.',
  values: DECIMAL_ROUNDING_MODES,
};

/** Intl's nine modes, which both Amounts take. */
export const INTL_MODE: Option = { ...DECIMAL_MODE, values: ROUNDING_MODES };

/** The modes as the 2021 design spelt them. */
export const MODE_OF_2021: Option = {
  name: "roundingMode",
  summary: 'On this site the default is `"half-even"`, and Intl’s nine names work too.',
  values: ["up", "down", "half-up", "half-down", "half-even"],
};
