import { expect, test } from "vitest";
import { languageFor } from "./api/language";
import { endpointOf } from "./settings";

test("the endpoint comes from the repository's name, or from a URL", () => {
  expect(endpointOf({ repositoryName: "acme" }).href).toBe("https://acme.cdn.prismic.io/api/v2");
  expect(endpointOf({ url: "https://acme.prismic.io" }).pathname).toBe("/api/v2");
});

test("a missing or wrong setting is named, and not repeated", () => {
  expect(() => endpointOf({ repositoryName: "" })).toThrow("PRISMIC_REPOSITORY_NAME");
  const url = "https://acme.prismic.io/api/v2?access_token=hush";
  expect(() => endpointOf({ url })).toThrow(/^FRONT_COMMERCE_PRISMIC_URL(?!.*hush)/);
});

test("a shop has its own locale, or one of its language, or the master", () => {
  const languages = ["fr-fr", "fr-ca", "en-gb"].map((id) => ({ id, is_master: id === "en-gb" }));
  const chosen = ["fr-CA", "fr-BE", "de-DE"].map((locale) => languageFor(locale, languages));
  expect(chosen).toEqual(["fr-ca", "fr-fr", "en-gb"]);
  expect(languageFor("fr-BE", languages, "fr-CA")).toBe("fr-ca");
  expect(() => languageFor("fr-BE", languages, "nl")).toThrow("none of: fr-fr, fr-ca, en-gb");
});
