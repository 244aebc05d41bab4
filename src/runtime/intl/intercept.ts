/** Calls the built-in that was replaced, on the same receiver. */
export type CallNative = (...args: unknown[]) => unknown;

/** Answers a call in place of a built-in. */
export type Interceptor = (native: CallNative, args: unknown[], receiver: unknown) => unknown;

/** A function that keeps the name, length and members of `native`, but whose calls `run` answers. */
export function intercepted(native: CallNative, run: Interceptor): CallNative {
  return new Proxy(native, {
    apply: (_, receiver, args) => run((...rest) => native.apply(receiver, rest), args, receiver),
    construct: (_, args, newTarget) =>
      run((...rest) => Reflect.construct(native, rest, newTarget), args, undefined) as object,
  });
}

/** Sends the calls of a built-in method, getter or constructor through `run`, if the engine has it. */
export function intercept(owner: object, name: string, run: Interceptor): void {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name);
  if (!descriptor) return;
  const slot = descriptor.get ? "get" : "value";
  const native = descriptor[slot];
  const replacement = intercepted(native, run);
  Object.defineProperty(owner, name, { [slot]: replacement });
  if (native.prototype) native.prototype.constructor = replacement;
}

/**
 * An options bag that passes each value through `filter` when native Intl reads it, so that the
 * caller's getters run once and in the usual order.
 */
export function filterOptions(
  options: unknown,
  filter: (name: PropertyKey, value: unknown) => unknown,
): object | null {
  // Intl has its own error for null.
  if (options === null) return null;
  const source = options === undefined ? Object.create(null) : Object(options);
  return new Proxy({}, { get: (_, name) => filter(name, source[name]) });
}
