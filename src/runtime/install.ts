import { toNumeral } from "./amount/amount-value.ts";
import type { UnitData } from "./amount/unit-data.ts";
import type { ReportDeparture } from "./departures/report.ts";
import { inspect, type Describe } from "./display/inspect.ts";
import type { Inspected } from "./display/inspected.ts";
import { installDesign } from "./install-design.ts";
import { extendIntl } from "./intl/install-intl.ts";
import { localeFormatter } from "./intl/locale-format.ts";
import { pinIntlDefaults } from "./intl/pin-defaults.ts";
import type { InstalledModel, OnDemandModel } from "./models/on-demand.ts";
import { MODEL_CHOICES, type ModelId } from "./models/registry.ts";

export interface RuntimeOptions {
  readonly model: ModelId;
  /** The code of that model, if it loads on demand. */
  readonly onDemand?: OnDemandModel | undefined;
  readonly operators: boolean;
  readonly keepTrailingZeros: boolean;
  readonly unitProtocol: boolean;
  /** Gives the text of values that are not the runtime's, such as an imported library's. */
  readonly describeOther?: Describe;
  /** Which classes the program names, and so under whose name its results stand. */
  readonly uses?: { readonly decimal: boolean; readonly amount: boolean };
  /** Called only when a conversion needs CLDR's data. */
  readonly unitData: () => UnitData;
  /** Hears of each call whose result is not what its draft's steps give. */
  readonly report: ReportDeparture;
}

export interface Runtime extends Omit<InstalledModel, "describe"> {
  inspect(value: unknown): Inspected;
  isLibraryValue(value: object): boolean;
}

/** Gives a fresh global object all that a program can call. There is no undoing it. */
export function installRuntime(global: typeof globalThis, options: RuntimeOptions): Runtime {
  const { describeOther } = options;
  pinIntlDefaults(global);
  const { describe, ...installed } = installModel(global, options);
  return {
    ...installed,
    inspect: (value) => inspect(value, (each) => describe(each) ?? describeOther?.(each)),
    isLibraryValue: (value) => describeOther?.(value) !== undefined,
  };
}

function installModel(global: typeof globalThis, options: RuntimeOptions): InstalledModel {
  const { model, onDemand, operators, unitData } = options;
  const { keepTrailingZeros, unitProtocol, uses = {}, report } = options;
  const { kind, drafts, loader } = MODEL_CHOICES[model];
  // The other designs are not the Decimal draft at all, and the steps are nothing else.
  const reportDecimal = kind === "design" && drafts.decimal ? report : (): void => {};
  const switches = { keepTrailingZeros, unitProtocol, uses, report, reportDecimal };
  if ("bundled" in loader) {
    return installDesign(global, loader.bundled, { ...switches, operators, unitData });
  }
  if (!onDemand) throw new Error(`The model ${model} needs its script, ${loader.script}.`);
  return onDemand.install(global, {
    operators,
    conversions: unitData,
    localeFormat: localeFormatter(global.Intl),
    toNumeral,
    extendIntl: (refuseOpenUnit) =>
      // Plain JavaScript stands under no draft's name, and keeps today's error.
      extendIntl(global, options.uses?.amount ? { ...switches, refuseOpenUnit } : switches),
  });
}
