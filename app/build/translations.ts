import { readFileSync } from "node:fs";
import path from "node:path";
import compile from "icu-minify/compile";
import { globSync } from "tinyglobby";
import { UserError, messageOf } from "../extension/user-error";
import type { Catalog } from "../i18n/catalogs";
import type { Messages } from "../i18n/intl";
import { isPlainObject } from "../settings/merge";

function readJson(file: string): unknown {
  try {
    // The decoder drops a byte-order mark.
    return JSON.parse(new TextDecoder().decode(readFileSync(file)));
  } catch (error) {
    throw new UserError(`${file} is not valid JSON: ${messageOf(error)}`);
  }
}

function readMessages(file: string): Messages {
  const source = readJson(file);
  if (!isPlainObject(source)) throw new UserError(`${file} must hold { "id": "text" } pairs.`);
  const entries = Object.entries(source).map(([id, entry]) => {
    // FormatJS extracts `{ defaultMessage }` for each id.
    const text = isPlainObject(entry) ? entry.defaultMessage : entry;
    if (typeof text !== "string") throw new UserError(`${file}: "${id}" must be a text.`);
    try {
      return [id, compile(text)];
    } catch (error) {
      throw new UserError(`${file}: "${id}" is not a valid ICU message (${messageOf(error)}).`);
    }
  });
  return Object.fromEntries(entries);
}

/** Messages are compiled here, so that no ICU parser ships to the browser. */
export function readCatalog(folder: string): Catalog {
  const entries = globSync("*.json", { cwd: folder }).map((file) => [
    path.parse(file).name.toLowerCase().replaceAll("_", "-"),
    readMessages(path.join(folder, file)),
  ]);
  return Object.fromEntries(entries);
}
