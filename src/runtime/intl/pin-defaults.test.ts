import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

const PROBES = {
  "(1234.5).toLocaleString()": "1,234.5",
  "(1234.5).toLocaleString('tlh')": "1,234.5",
  "[1234n].toLocaleString([])": "1,234",
  "new Intl.NumberFormat('tlh').format(1234.5)": "1,234.5",
  "new Intl.ListFormat().format(['a', 'b'])": "a and b",
  "new Intl.RelativeTimeFormat().format(1, 'day')": "in 1 day",
  "new Intl.DisplayNames(undefined, { type: 'region' }).of('DE')": "Germany",
  "new Intl.Segmenter().resolvedOptions().locale": "en-US",
  "Intl.DateTimeFormat().resolvedOptions().timeZone": "UTC",
  "new Date(0).toLocaleDateString()": "1/1/1970",
  "new Date(0).toLocaleTimeString('de')": "00:00:00",
  "'I'.toLocaleLowerCase([])": "i",
  "'ça'.localeCompare('cb')": -1,
};

const CHOICES = {
  "(1234.5).toLocaleString(['tlh', 'de'])": "1.234,5",
  "new Intl.NumberFormat(new Intl.Locale('en-u-nu-thai')).format(1)": "๑",
  "new Date(0).toLocaleTimeString('de', { timeZone: 'Asia/Tokyo' })": "09:00:00",
  "'i'.toLocaleUpperCase('tr')": "İ",
  "new Intl.Collator().constructor === Intl.Collator": true,
};

/** Evaluates expressions on a Turkish machine in Los Angeles. */
function evaluateAbroad(expressions, pinned) {
  const source = `
    import { pinIntlDefaults } from ${JSON.stringify(import.meta.resolve("./pin-defaults.ts"))};
    if (${pinned}) pinIntlDefaults(globalThis);
    console.log(JSON.stringify([${expressions.join()}]));`;
  const env = { LC_ALL: "tr_TR.UTF-8", TZ: "America/Los_Angeles" };
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", source], { env }));
}

it("makes the defaults en-US and UTC on a machine that has others", () => {
  const unpinned = evaluateAbroad(Object.keys(PROBES), false);
  expect(Object.values(PROBES).filter((value, index) => value === unpinned[index])).toEqual([]);
  expect(evaluateAbroad(Object.keys(PROBES), true)).toEqual(Object.values(PROBES));
});

it("leaves a program's own choices alone", () => {
  expect(evaluateAbroad(Object.keys(CHOICES), true)).toEqual(Object.values(CHOICES));
});
