import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { run } from "../support/processes";
import { bin, checkout, exampleProject } from "../support/shop";

test(
  "extensions that use the names of Front-Commerce and Remix 2 type-check",
  { timeout: 300_000 },
  async () => {
    const options = { cwd: exampleProject };
    expect(await run(process.execPath, [bin, "codegen"], options)).toEqual({ code: 0, output: "" });
    const tsc = path.join(checkout, "node_modules/typescript/bin/tsc");
    expect(await run(process.execPath, [tsc], options)).toEqual({ code: 0, output: "" });
  },
);

test("the guide shows each file of its extension as the tests run it", () => {
  const guide = readFileSync(path.join(checkout, "docs/guide.md"), "utf8");
  const shown = [...guide.matchAll(/^`(extensions\/.+)`:\n\n```\w+\n([^]*?)```$/gm)];
  const files = globSync("extensions/journal/**", { cwd: exampleProject });
  expect(Object.fromEntries(shown.map(([, file, code]) => [file, code]))).toEqual(
    Object.fromEntries(
      files.map((file) => [file, readFileSync(path.join(exampleProject, file), "utf8")]),
    ),
  );
});

test("every command has help", async () => {
  const { output } = await run(process.execPath, [bin, "--help"], { cwd: checkout });
  const names = [...output.matchAll(/^ {2}([a-z][\w-]+)/gm)]
    .map(([, name]) => name)
    .filter((name) => name !== "help");
  expect(names).toEqual(
    expect.arrayContaining(["init", "dev", "build", "start", "import", "export", "warm-images"]),
  );
  for (const name of names) {
    const help = await run(process.execPath, [bin, name, "--help"], { cwd: checkout });
    expect([help.code, help.output.split(/\s/, 3).join(" ")]).toEqual([
      0,
      `Usage: devanture ${name}`,
    ]);
  }
});
