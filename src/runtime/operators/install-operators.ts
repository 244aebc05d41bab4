import type { DecimalType } from "../decimal/decimal-type.ts";
import { refuseConversion } from "./arithmetic.ts";
import { installCollections, refuseWeakKeys } from "./collections.ts";
import { createHelpers } from "./helpers.ts";
import { installMath } from "./math.ts";
import { patch } from "../patch.ts";
import { installPositionalFormats } from "./positional-formats.ts";
import { installSearches } from "./searches.ts";
import { installStatics } from "./statics.ts";
import { installPrimitiveConversions } from "./to-primitive.ts";
import { installTruthiness } from "./truthiness.ts";

/**
 * Makes decimals act as the primitives of the 2021 design in a fresh `global`, for good.
 * Returns the helpers that compiled literals and operators call.
 */
export function installOperators(global: typeof globalThis, type: DecimalType): object {
  installStatics(global, type);
  installPositionalFormats(type);
  installMath(global, type);
  installCollections(global, type);
  refuseWeakKeys(global, type);
  installSearches(global, type);
  installTruthiness(global, type);
  installPrimitiveConversions(global, type);
  // All that wants a Number ends here. The draft's message, that operators do not work, is now wrong.
  patch(type.Decimal.prototype, "valueOf", () => refuseConversion);
  return createHelpers(global, type);
}
