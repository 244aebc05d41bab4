import { groupOf, type GroupParts, type Inspected, type InspectedItem } from "./inspected.ts";

/** Gives the text of a value with private state, such as a Decimal, and nothing for the rest. */
export type Describe = (value: object) => string | undefined;

const MAX_DEPTH = 12;
const MAX_ITEMS = 10_000;
const IDENTIFIER_OR_INDEX = /^(?:[\p{ID_Start}$_][\p{ID_Continue}$]*|0|[1-9]\d*)$/u;

/** Takes a snapshot of `root` for display. It calls no getter, and visits a bounded number of items. */
export function inspect(root: unknown, describe: Describe): Inspected {
  const ancestors: object[] = [];
  let itemsLeft = MAX_ITEMS;

  function visit(value: unknown): Inspected {
    if (typeof value === "function") return functionText(value);
    if (typeof value !== "object" || value === null) return primitiveText(value);
    if (ancestors.includes(value)) return "[Circular]";
    if (ancestors.length === MAX_DEPTH) return "…";
    ancestors.push(value);
    try {
      return describe(value) ?? builtInText(value) ?? groupOf(visitContents(value));
    } catch {
      // A revoked or hostile proxy, or a prototype posing as an instance.
      return "[Uninspectable]";
    } finally {
      ancestors.pop();
    }
  }

  function visitContents(value: object): GroupParts {
    const name = constructorName(value);
    const element = (member: unknown): InspectedItem => ({ value: visit(member) });
    if (Array.isArray(value)) {
      const items = list(value.keys(), value.length, (index) => ({ value: slot(value, index) }));
      return { open: "[", close: "]", items };
    }
    if (value instanceof Map || value instanceof Set || isTypedArray(value)) {
      const size = "size" in value ? value.size : value.length;
      return { open: `new ${name}([`, close: "])", items: list<unknown>(value, size, element) };
    }
    const keys = Reflect.ownKeys(value).filter(
      (key) => Object.getOwnPropertyDescriptor(value, key)?.enumerable,
    );
    const items = list(keys, keys.length, (key) => ({
      label: `${keyText(key)}: `,
      value: slot(value, key),
    }));
    return { open: name === "Object" ? "{" : `${name} {`, close: "}", items };
  }

  function slot(owner: object, key: PropertyKey): Inspected {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (!descriptor) return "<empty>";
    if ("value" in descriptor) return visit(descriptor.value);
    return descriptor.get ? "[Getter]" : "[Setter]";
  }

  function list<T>(
    members: Iterable<T>,
    size: number,
    toItem: (member: T) => InspectedItem,
  ): InspectedItem[] {
    const items: InspectedItem[] = [];
    for (const member of members) {
      if (itemsLeft-- <= 0) return [...items, { value: `… ${size - items.length} more` }];
      items.push(toItem(member));
    }
    return items;
  }

  return visit(root);
}

function primitiveText(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol") return symbolText(value);
  return Object.is(value, -0) ? "-0" : String(value);
}

function symbolText(symbol: symbol): string {
  const { description } = symbol;
  const isWellKnown = Reflect.get(Symbol, description?.slice("Symbol.".length) ?? "") === symbol;
  if (isWellKnown) return String(description);
  const maker = Symbol.keyFor(symbol) === undefined ? "Symbol" : "Symbol.for";
  return `${maker}(${JSON.stringify(description) ?? ""})`;
}

function functionText(value: object): string {
  const name: unknown = Object.getOwnPropertyDescriptor(value, "name")?.value;
  const isClass = /^class\b/.test(Function.prototype.toString.call(value));
  const label = typeof name === "string" ? name : "";
  return isClass ? `class ${label && `${label} `}{…}` : `function ${label}() {…}`;
}

function builtInText(value: object): string | undefined {
  if (value instanceof RegExp) return String(value);
  if (value instanceof Error) return `new ${value.name}(${primitiveText(value.message)})`;
  if (value instanceof Date) return `new Date(${primitiveText(value.toJSON() ?? NaN)})`;
  if (value instanceof Promise) return "Promise {…}";
  const isBoxed = [Number, String, Boolean, BigInt, Symbol].some((box) => value instanceof box);
  return isBoxed ? `Object(${primitiveText(value.valueOf())})` : undefined;
}

function keyText(key: string | symbol): string {
  if (typeof key === "symbol") return `[${primitiveText(key)}]`;
  return IDENTIFIER_OR_INDEX.test(key) ? key : JSON.stringify(key);
}

function constructorName(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" && name ? name : "Object";
}

function isTypedArray(value: object): value is Uint8Array {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}
