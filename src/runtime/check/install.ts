import { disguiseFollowed, fence } from "./built-ins/borders.ts";
import { teachContainers } from "./built-ins/containers.ts";
import { teachIntl } from "./built-ins/intl.ts";
import { teachMath } from "./built-ins/math.ts";
import { teachNumbers } from "./built-ins/numbers.ts";

/** Teaches the built-ins of a `global` that has the runtime already to follow numbers exactly. */
export function installFollowing(global: typeof globalThis): void {
  teachMath(global.Math);
  teachNumbers(global);
  teachIntl(global);
  teachContainers(global);
  disguiseFollowed(global);
  for (const name of ["Decimal", "Amount"])
    Reflect.set(global, name, fence(Reflect.get(global, name)));
}
