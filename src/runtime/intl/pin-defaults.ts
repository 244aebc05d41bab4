import { filterOptions, intercept } from "./intercept.ts";

const LOCALE = "en-US";
const TIME_ZONE = "UTC";

const DATE_METHODS = ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"];

interface Service {
  supportedLocalesOf(locales: Intl.LocalesArgument): string[];
}

/** Makes a program's output the same on every machine: en-US and UTC, unless it asks otherwise. */
export function pinIntlDefaults(global: typeof globalThis): void {
  const { Collator, DateTimeFormat, NumberFormat, getCanonicalLocales } = global.Intl;

  for (const name of Object.getOwnPropertyNames(global.Intl)) {
    const service = Reflect.get(global.Intl, name);
    if (service.supportedLocalesOf) pin(global.Intl, name, service, service === DateTimeFormat);
  }
  pin(global.Number.prototype, "toLocaleString", NumberFormat);
  pin(global.BigInt.prototype, "toLocaleString", NumberFormat);
  for (const name of DATE_METHODS) pin(global.Date.prototype, name, DateTimeFormat, true);

  const temporal: object = Reflect.get(global, "Temporal") ?? {};
  for (const name of Object.getOwnPropertyNames(temporal)) {
    const { prototype } = Reflect.get(temporal, name);
    // The other Temporal types have no time zone, or bring their own.
    if (prototype) pin(prototype, "toLocaleString", DateTimeFormat, name === "Instant");
  }

  intercept(global.String.prototype, "localeCompare", (native, [other, locales, options]) =>
    native(other, chooseLocale(Collator, locales), options),
  );
  for (const name of ["toLocaleLowerCase", "toLocaleUpperCase"]) {
    intercept(global.String.prototype, name, (native, [locales]) =>
      native(getCanonicalLocales(locales as string[])[0] ?? LOCALE),
    );
  }
}

function pin(owner: object, name: string, service: Service, hasTimeZone = false): void {
  intercept(owner, name, (native, [locales, options]) =>
    native(chooseLocale(service, locales), hasTimeZone ? withTimeZone(options) : options),
  );
}

function chooseLocale(service: Service, locales: unknown): string {
  if (locales === undefined) return LOCALE;
  return service.supportedLocalesOf(locales as Intl.LocalesArgument)[0] ?? LOCALE;
}

function withTimeZone(options: unknown): object | null {
  return filterOptions(options, (name, value) =>
    name === "timeZone" && value === undefined ? TIME_ZONE : value,
  );
}
