import { membersOf, topic } from "./entry.ts";

const THIS_SITE = { part: "This site", status: "not proposed", isCurrent: false };

/** What every program on the site has around it. */
export const ENVIRONMENT = topic({ page: "/reference/decimal/", standing: THIS_SITE }, [
  {
    id: "log",
    member: "log",
    signature: "log(...values: unknown[]): void",
    summary:
      "Prints below the example, as in the 2021 playground. A Decimal prints as its bare digits, where `console.log` shows its type too.",
  },
  {
    id: "default-locale",
    covers: [
      ...membersOf("Intl", "NumberFormat PluralRules DateTimeFormat Collator Segmenter"),
      ...membersOf("Intl", "RelativeTimeFormat ListFormat DisplayNames DurationFormat"),
      ...membersOf("String.prototype", "localeCompare toLocaleLowerCase toLocaleUpperCase"),
      ...membersOf("Date.prototype", "toLocaleString toLocaleDateString toLocaleTimeString"),
      "Number.prototype.toLocaleString",
      "BigInt.prototype.toLocaleString",
    ],
    signature: 'locales = "en-US", timeZone = "UTC"',
    summary:
      "Intl and the `toLocale…` methods have these defaults wherever the reader is, so that a program gives everyone the same results.",
  },
]);
