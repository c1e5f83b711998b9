import { expect, test } from "vitest";
import { UserError } from "../extension/user-error";
import { parseImagesConfig } from "./config.server";

test("completes a file that has only a colour and presets", () => {
  const config = parseImagesConfig({
    defaultBgColor: "FFFFFF",
    presets: { small: { width: 200, height: 200, bgColors: ["e7e7e7", "#abc"] } },
  });
  expect(config).toMatchObject({ originalPresetCode: "original", encodings: ["webp", "avif"] });
  expect(config.presets.get("small")).toMatchObject({
    bgColors: ["E7E7E7", "AABBCC"],
    sizes: [0.5, 1, 2, 4],
  });
});

test.for([
  [undefined, "the default export must be an object with presets"],
  [{}, "presets must be an object of presets by name"],
  [{ presets: { a: { width: "50px" } } }, "presets.a.width must be a whole number of pixels"],
  [{ presets: { a: { width: 5, sizes: [] } } }, "presets.a.sizes must be a list of one size"],
  [{ presets: { "../a": { width: 5 } } }, "presets.../a must be named with letters"],
  [{ presets: {}, defaultBgColor: "white" }, "defaultBgColor must be a hexadecimal colour"],
  [{ presets: {}, origins: { cms: "cms.example" } }, "origins.cms.url must be a URL such as"],
  [{ presets: { original: { width: 5 } } }, 'the preset "original" has the name that'],
] as const)("names the mistake in %j", ([given, message]) => {
  expect(() => parseImagesConfig(given)).toThrow(UserError);
  expect(() => parseImagesConfig(given)).toThrow(`config/images: ${message}`);
});
