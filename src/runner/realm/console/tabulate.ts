// The standard leaves a table's shape open. This is the one that browsers and Node share.
import { textOf, type Inspected } from "../../../runtime/display/inspected.ts";
import { MAX_OUTPUT_CHARACTERS } from "../../limits.ts";
import type { ConsoleTable } from "../../table-text.ts";

/** Over all the tables that show at once, so that a page can lay them out quickly. */
export const MAX_CELLS = 20_000;
const MAX_ROWS = 1000;
const MAX_COLUMNS = 50;

type Inspect = (value: unknown) => Inspected;

interface Options {
  /** The caller's filter. */
  readonly columns: readonly string[] | undefined;
  readonly cellsLeft: number;
  readonly inspect: Inspect;
}

/** The first few of a list that may be huge. */
interface Leading<Item> {
  readonly items: readonly Item[];
  readonly total: number;
}

interface Row {
  readonly index: string;
  /** Its properties are the columns, unless it is one value, such as a Decimal. */
  readonly slot: PropertyDescriptor;
  readonly hasColumns: boolean;
}

/** A snapshot of `data`, or nothing if it is not tabular. Like `inspect`, it calls no getter. */
export function tabulate(data: unknown, options: Options): ConsoleTable | undefined {
  try {
    const rows = rowsOf(data, options.inspect);
    // A Map's two columns are fixed, and a filter would leave its rows empty.
    const columns = data instanceof Map ? undefined : options.columns;
    return rows && rows.total > 0 ? tableOf(rows, { ...options, columns }) : undefined;
  } catch {
    // A revoked or hostile proxy.
    return undefined;
  }
}

function rowsOf(data: unknown, inspect: Inspect): Leading<Row> | undefined {
  const row = (index: string, slot: PropertyDescriptor = {}): Row => ({
    index,
    slot,
    hasColumns: hasColumns(slot.value, inspect),
  });
  if (data instanceof Map || data instanceof Set) {
    const items: Row[] = [];
    for (const member of data) {
      if (items.length === MAX_ROWS) break;
      const value = data instanceof Map ? { Key: member[0], Values: member[1] } : member;
      items.push(row(String(items.length), { value }));
    }
    return { items, total: data.size };
  }
  if (!hasColumns(data, inspect)) return undefined;
  const { items, total } = keysOf(data, MAX_ROWS);
  return { items: items.map((key) => row(key, Object.getOwnPropertyDescriptor(data, key))), total };
}

function tableOf({ items, total }: Leading<Row>, options: Options): ConsoleTable {
  const { columns = items.flatMap(columnsOf), cellsLeft, inspect } = options;
  const names = [...new Set(columns)];
  const keys = names.slice(0, MAX_COLUMNS);
  const hasValues = items.some((row) => !row.hasColumns);
  const head = ["(index)", ...keys, ...(hasValues ? ["Values"] : [])];

  let characters = 0;
  function cell(slot: PropertyDescriptor | undefined | false): string {
    if (!slot || characters > MAX_OUTPUT_CHARACTERS) return "";
    const accessor = slot.get ? "[Getter]" : "[Setter]";
    const text = Object.hasOwn(slot, "value") ? textOf(inspect(slot.value)) : accessor;
    characters += text.length;
    return text;
  }

  const rows = items
    .slice(0, Math.floor(cellsLeft / head.length))
    .map(({ index, slot, hasColumns }) => [
      index,
      ...keys.map((key) => cell(hasColumns && Object.getOwnPropertyDescriptor(slot.value, key))),
      ...(hasValues ? [cell(!hasColumns && slot)] : []),
    ]);
  return { head, rows, moreRows: total - rows.length, hasMoreColumns: names.length > keys.length };
}

/** One more than a table can show, so that it can tell when it leaves some out. */
function columnsOf({ slot, hasColumns }: Row): readonly string[] {
  return hasColumns ? keysOf(slot.value, MAX_COLUMNS + 1).items : [];
}

/** Whether a value displays as a list of its properties. */
function hasColumns(value: unknown, inspect: Inspect): value is object {
  if (typeof value !== "object" || value === null) return false;
  if (isIndexed(value) || Object.getPrototypeOf(value) === Object.prototype) return true;
  const shown = inspect(value);
  return typeof shown !== "string" && textOf(shown).endsWith("}");
}

function keysOf(value: object, most: number): Leading<string> {
  // Listing every key of a long array would take seconds.
  if (isIndexed(value) && value.length > MAX_CELLS) {
    const items = Array.from({ length: most }, (_, index) => String(index));
    if (items.every((key) => Object.hasOwn(value, key))) return { items, total: value.length };
  }
  const keys = Object.keys(value);
  return { items: keys.slice(0, most), total: keys.length };
}

function isIndexed(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}
