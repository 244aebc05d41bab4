import { patch } from "../../../patch.ts";
import { nameOf } from "./spec-values.ts";

const { getOwnPropertyDescriptor, getPrototypeOf, keys, prototype: PLAIN } = Object;

const MAX_MEMBERS = 4;

const proxies = new WeakSet<object>();

export function isProxy(value: unknown): boolean {
  return proxies.has(value as object);
}

/** A plain object's first members as they were at a call, since the program may change them later. */
export class OptionsCopy {
  readonly #members: readonly (readonly [string, PropertyDescriptor | undefined])[];
  readonly #hasMore: boolean;

  private constructor(options: object) {
    const names = keys(options);
    this.#members = names
      .slice(0, MAX_MEMBERS)
      .map((name) => [name, getOwnPropertyDescriptor(options, name)]);
    this.#hasMore = names.length > MAX_MEMBERS;
  }

  /** A copy of a plain object, and any other value itself. It runs no getter and no trap. */
  static of(value: unknown): unknown {
    if (typeof value !== "object" || value === null || isProxy(value) || nameOf(value))
      return value;
    const prototype: unknown = getPrototypeOf(value);
    return prototype === PLAIN || prototype === null ? new OptionsCopy(value) : value;
  }

  static is(value: object): value is OptionsCopy {
    return #members in value;
  }

  text(show: (value: unknown) => string): string {
    const members = this.#members.map(([name, member]) => {
      const key = /^\w{1,40}$/.test(name) ? name : show(name);
      return `${key}: ${member && "value" in member ? show(member.value) : "a getter"}`;
    });
    if (this.#hasMore) members.push("…");
    return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
  }
}

/** A proxy can be told from an object only as it is made. Its traps must see just the steps' reads. */
export function noteProxies(global: typeof globalThis): void {
  const Native = global.Proxy;
  const noted = (proxy: object): object => (proxies.add(proxy), proxy);
  patch(Native, "revocable", (native) => (target, handler) => {
    const made = native(target, handler) as { proxy: object };
    noted(made.proxy);
    return made;
  });
  const construct = (_: unknown, values: [object, object]): object =>
    noted(new Native(values[0], values[1]));
  global.Proxy = new Native<ProxyConstructor>(Native, Object.setPrototypeOf({ construct }, null));
}
