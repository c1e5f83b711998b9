import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { checkout } from "./shop";

/** A project outside the checkout, with the checkout linked into it as `npm link` would. */
export function createProject(files: Record<string, string> = {}) {
  const root = mkdtempSync(path.join(tmpdir(), "devanture-project-"));
  mkdirSync(path.join(root, "node_modules"));
  symlinkSync(checkout, path.join(root, "node_modules/devanture"), "junction");

  function write(name: string, content: string) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), content);
  }
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { root, write, remove: () => rmSync(root, { recursive: true, force: true }) };
}

/** The source of a config file with one shop, at the root, and these extensions. */
export const configWith = (extensions: string, more = "") => `export default {
  stores: { en: { url: "/", locale: "en-US", currency: "USD" } },
  extensions: [${extensions}],
  ${more}
};`;
