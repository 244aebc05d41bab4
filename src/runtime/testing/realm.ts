import { createContext, runInContext } from "node:vm";
import { bundleModel } from "../../runner/node/bundle-realm.ts";
import { loadUnitData } from "../amount/unit-data.ts";
import { textOf } from "../display/inspected.ts";
import { installRuntime } from "../install.ts";
import { scriptOf } from "../models/registry.ts";

const unitData = await loadUnitData();

/** Evaluates expressions in a realm of one model, with the departures met. An error goes by its name. */
export async function realm(model, options = {}) {
  const context = createContext();
  const script = scriptOf(model);
  let met;
  const runtime = installRuntime(runInContext("globalThis", context), {
    model,
    onDemand: script && runInContext(await bundleModel(script), context),
    uses: { decimal: true, amount: true },
    unitData: () => unitData,
    report: (id) => met.add(id),
    ...options,
  });
  context.helpers = runtime.helpers;
  return (source) => {
    met = new Set();
    let text;
    try {
      text = textOf(runtime.inspect(runInContext(source, context)));
    } catch (error) {
      text = error.name;
    }
    return { text, met: [...met] };
  };
}
