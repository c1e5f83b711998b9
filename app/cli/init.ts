import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { readPackageManifest } from "../build/aliases";
import { findConfigFile, inPackage } from "../build/paths";
import { writeTsconfig } from "../build/tsconfig";
import { writeJson } from "../build/write-file";
import { UserError, messageOf } from "../extension/user-error";

const SCRIPTS = {
  start: "devanture start",
  dev: "devanture dev",
  build: "devanture build",
  codegen: "devanture codegen",
  sitemap: "devanture sitemap",
};

const IGNORED = [
  "node_modules/",
  ".devanture/",
  ".front-commerce/",
  ".env",
  "*.backup.gz",
  "/build/",
];

const readText = (file: string): string =>
  existsSync(file) ? new TextDecoder().decode(readFileSync(file)) : "";

interface Manifest {
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
}

function readManifest(file: string): Manifest {
  try {
    return JSON.parse(readText(file) || "{}");
  } catch (error) {
    throw new UserError(`${file} is not valid JSON: ${messageOf(error)}`);
  }
}

function addIgnored(file: string): void {
  const lines = readText(file).split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  writeFileSync(
    file,
    [...lines, ...IGNORED.filter((line) => !lines.includes(line)), ""].join("\n"),
  );
}

/** Adds a shop's own files to a folder, and replaces none that is already there. */
export function init(root: string): void {
  const configFile = findConfigFile(root);
  if (configFile) throw new UserError(`${configFile} exists, so this folder is already a shop.`);
  const at = (name: string): string => path.join(root, name);
  const manifest = readManifest(at("package.json"));

  const keepExisting = { recursive: true, force: false };
  cpSync(inPackage("app/cli/starter"), root, keepExisting);
  for (const folder of ["config", "public"]) cpSync(inPackage(folder), at(folder), keepExisting);
  addIgnored(at(".gitignore"));
  writeTsconfig(root, []);
  if (!existsSync(at("tsconfig.json"))) {
    const include = ["front-commerce.config.ts", "app", "config", "extensions", "types"];
    writeJson(at("tsconfig.json"), { extends: "./.devanture/tsconfig.json", include });
  }
  writeJson(at("package.json"), {
    private: true,
    ...manifest,
    type: "module",
    scripts: { ...SCRIPTS, ...manifest.scripts },
    dependencies: { devanture: `^${readPackageManifest().version}`, ...manifest.dependencies },
  });

  const start = manifest.scripts?.start ? "npx devanture start" : "npm start";
  console.log(`Your shop is in ${root}. Run "${start}" to open it.`);
  console.log("To extend it, follow node_modules/devanture/docs/guide.md.");
}
