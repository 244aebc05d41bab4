import { isObject } from "./intrinsics.ts";

const { defineProperties, defineProperty, setPrototypeOf } = Object;

/**
 * The constructor that a program sees for `Class`. A class itself would read NewTarget's prototype
 * before it checks its arguments, and would fall back on Object's. `Gate` extends null, and so reads
 * nothing. Binding it gives a function whose `prototype` we may choose. The engine's errors use its name.
 */
export function publicConstructor<Class extends new (...values: never[]) => object>(
  name: string,
  Class: Class,
  Gate: new (...values: never[]) => object,
): Class {
  defineProperty(Gate, Symbol.hasInstance, { value: (value: unknown) => value instanceof Class });
  const bound = defineProperties(Gate.bind(undefined), {
    name: { value: name },
    prototype: { value: Class.prototype },
  }) as Class;
  defineProperty(Class.prototype, "constructor", { value: bound });
  return bound;
}

/** As in OrdinaryCreateFromConstructor, a prototype that is no object leaves the class's own. */
export function inheriting<Instance extends object>(
  object: Instance,
  prototype: unknown,
): Instance {
  return isObject(prototype) ? setPrototypeOf(object, prototype) : object;
}
