import { isObject } from "./intrinsics.ts";

const { defineProperties, defineProperty, setPrototypeOf } = Object;

/** A NewTarget other than the constructor itself, such as a subclass. */
export interface OtherTarget {
  readonly prototype: unknown;
}

/**
 * The constructor that a program sees for `Class`. A class itself would read NewTarget's prototype
 * before it checks its arguments, and would fall back on Object's. A derived class reads nothing,
 * and binding it gives a function whose `prototype` we may choose. A proxy would be slower.
 */
export function publicConstructor<Class extends new (...values: never[]) => object>(
  name: string,
  Class: Class,
  make: (target: OtherTarget | undefined, first: unknown, second: unknown) => object,
): Class {
  const { [name]: Gate } = {
    [name]: class extends null {
      constructor(first: unknown, second: unknown = undefined) {
        return make(new.target === Gate ? undefined : new.target, first, second);
      }

      static [Symbol.hasInstance](candidate: unknown): boolean {
        return candidate instanceof Class;
      }
    },
  } as Record<string, NewableFunction>;
  const bound = defineProperties(Function.prototype.bind.call(Gate as never, undefined), {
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
