import format, { type CompiledMessage, type FormatOptions } from "icu-minify/format";

export type Messages = Record<string, CompiledMessage>;

export type MessageValues = Record<string, string | number | boolean | Date>;

export interface MessageDescriptor {
  id: string;
  /** Shown when no file translates the id. It takes plain `{name}` placeholders only. */
  defaultMessage?: string;
}

export interface ShopIntl {
  locale: string;
  formatMessage(message: MessageDescriptor, values?: MessageValues): string;
}

/** Building an `Intl` formatter costs far more than using one. */
function reused<Args extends unknown[], T>(Format: new (...args: Args) => T): (...args: Args) => T {
  const made = new Map<string, T>();
  return (...args) => {
    const key = JSON.stringify(args);
    const formatter = made.get(key) ?? new Format(...args);
    made.set(key, formatter);
    return formatter;
  };
}

const STYLES = ["short", "medium", "long", "full"] as const;

const options: FormatOptions = {
  // ICU's named styles, as in `{day, date, long}`, which the library leaves to its user.
  formats: {
    date: Object.fromEntries(STYLES.map((dateStyle) => [dateStyle, { dateStyle }])),
    time: Object.fromEntries(STYLES.map((timeStyle) => [timeStyle, { timeStyle }])),
    number: { integer: { maximumFractionDigits: 0 }, percent: { style: "percent" } },
  },
  // The server and the browser must print the same date.
  timeZone: "UTC",
  formatters: {
    getDateTimeFormat: reused(Intl.DateTimeFormat),
    getNumberFormat: reused(Intl.NumberFormat),
    getPluralRules: reused(Intl.PluralRules),
  },
};

export function createIntl(locale: string, messages: Messages): ShopIntl {
  return {
    locale,
    formatMessage({ id, defaultMessage = id }, values) {
      const message = Object.hasOwn(messages, id) ? messages[id] : undefined;
      if (message === undefined) {
        return defaultMessage.replace(/\{(\w+)\}/g, (all, name) => String(values?.[name] ?? all));
      }
      const text = format(message, locale, values, options);
      return Array.isArray(text) ? text.join("") : text;
    },
  };
}
