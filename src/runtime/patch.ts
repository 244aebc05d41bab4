import { apply, bare } from "./intrinsics.ts";

/** A built-in method, as its replacement sees it. */
export type Method = (this: unknown, ...values: unknown[]) => unknown;

/**
 * Replaces a built-in method with what `improve` makes of it, keeping its name, length and
 * attributes. A method that this engine lacks stays absent.
 */
export function patch(owner: object, name: string, improve: (native: Method) => Method): void {
  const native: unknown = Reflect.get(owner, name);
  if (typeof native !== "function") return;
  const method = withoutConstructor(improve(native as Method));
  Object.defineProperties(method, { name: { value: name }, length: { value: native.length } });
  Object.defineProperty(owner, name, { value: method });
}

/** Like a built-in, a method or an arrow function has no prototype and cannot be constructed. */
function withoutConstructor(improved: Method): Method {
  if (!Object.hasOwn(improved, "prototype")) return improved;
  return {
    method(this: unknown, ...values: unknown[]): unknown {
      return apply(improved, this, values);
    },
  }.method;
}

/** Puts a proxy in the place of a global constructor, which keeps its statics and its instances. */
export function patchConstructor<Native extends { readonly prototype: object }>(
  global: object,
  name: string,
  native: Native,
  traps: ProxyHandler<Native>,
): void {
  const proxy = new Proxy(native, bare(traps));
  Object.defineProperty(native.prototype, "constructor", { value: proxy });
  Object.defineProperty(global, name, {
    value: proxy,
    writable: true,
    enumerable: false,
    configurable: true,
  });
}

/** Adds a property with the attributes that a built-in's has. */
export function defineBuiltIn(owner: object, name: string, value: unknown): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}
