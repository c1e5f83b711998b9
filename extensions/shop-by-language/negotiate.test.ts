import { expect, test } from "vitest";
import { shopFor } from "./negotiate";

const shops = ["en-US", "fr-FR", "fr-CA"].map((locale) => ({ locale }));

test.each([
  ["fr", "fr-FR"],
  ["FR-ca", "fr-CA"],
  ["en;q=0.5, fr;q=0.9", "fr-FR"],
  ["de-DE,de;q=0.9,fr;q=0.8,en;q=0.7", "fr-FR"],
  ["fr-CH, en;q=0.9", "fr-FR"],
  ["fr-CH, fr-CA;q=0.5", "fr-CA"],
  ["fr, fr-FR;q=0", "fr-CA"],
  ["en;q=0, *", "fr-FR"],
])("sends a browser that accepts %s to %s", (header, locale) => {
  expect(shopFor(header, shops)?.locale).toBe(locale);
});

test.each(["", "*", "de", "fr;q=0", ";;;,=", "frisian"])("leaves %j to the next hook", (header) => {
  expect(shopFor(header, shops)).toBeUndefined();
});
