import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium, expect as expectPage } from "@playwright/test";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { chromiumLaunchOptions } from "../support/chromium";
import { freePort, launch, run } from "../support/processes";
import { checkout, exampleProject } from "../support/shop";

// Installing may compile SQLite, so `npm run test:package` runs this apart from the other tests.
// PACKAGE_SOURCE names another source than the tarball, such as a git+file:// URL.
const INSTALL_MS = 900_000;

const folder = mkdtempSync(path.join(tmpdir(), "devanture-package-"));
const root = path.join(folder, "my shop");
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function succeed(cwd, command, ...args) {
  const { code, output } = await run(command, args, { cwd, env: { NODE_ENV: undefined } });
  expect(code, output).toBe(0);
  return output;
}

async function openShop(command) {
  const port = await freePort();
  const bin = path.join(root, "node_modules/.bin/devanture");
  const server = launch(bin, [command], { cwd: root, env: { FRONT_COMMERCE_PORT: String(port) } });
  onTestFinished(() => server.stop());
  await server.printed(/The shop is open/);

  const browser = await chromium.launch(chromiumLaunchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ baseURL: `http://localhost:${port}` });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  page.setDefaultTimeout(90_000);
  async function visit(url) {
    await page.goto(url);
    await page.locator("html[data-hydrated]").waitFor();
    expect(errors).toEqual([]);
  }
  return { page, visit, log: server.output };
}

beforeAll(async () => {
  await succeed(checkout, "npm", "pack", "--pack-destination", folder);
  const source = process.env.PACKAGE_SOURCE ?? path.join(folder, readdirSync(folder)[0]);
  mkdirSync(root);
  await succeed(root, "npm", "install", "--prefix", ".", source);
  await succeed(root, "npx", "devanture", "init");
}, INSTALL_MS);

test("init leaves only the user's own files, and refuses to run twice", async () => {
  expect(readdirSync(root).filter((name) => !name.startsWith("."))).toEqual([
    "config",
    "extensions",
    "front-commerce.config.ts",
    "node_modules",
    "package-lock.json",
    "package.json",
    "public",
    "tsconfig.json",
  ]);
  expect(JSON.parse(readFileSync(path.join(root, "package.json"), "utf8")).scripts.start).toBe(
    "devanture start",
  );
  expect(await run("npx", ["devanture", "init"], { cwd: root })).toMatchObject({
    code: 1,
    output: expect.stringContaining("already a shop"),
  });
});

test("start builds, and serves the demo shop and the example", { timeout: 300_000 }, async () => {
  const { page, visit } = await openShop("start");
  await visit("/search");
  await page.locator(".card h3 a").first().click();
  const photo = page.locator(".gallery img").first();
  await expectPage(photo).toHaveJSProperty("complete", true, { timeout: 30_000 });
  expect(await photo.getAttribute("data-fallback")).toBeNull();
  await visit("/en/hello");
  expect(await page.locator("h1").textContent()).toBe("Hello from your extension");
});

test(
  "the guide's extension builds, type-checks, and runs in dev",
  { timeout: 600_000 },
  async () => {
    cpSync(path.join(exampleProject, "extensions/journal"), path.join(root, "extensions/journal"), {
      recursive: true,
    });
    const configFile = path.join(root, "front-commerce.config.ts");
    const config = readFileSync(configFile, "utf8").replace("hello()", "hello(), journal()");
    writeFileSync(configFile, `import journal from "./extensions/journal";\n${config}`);

    await succeed(root, "npm", "run", "build");
    await succeed(root, path.join(checkout, "node_modules/.bin/tsc"));
    const { page, visit } = await openShop("dev");
    await visit("/en/hello");
    await page.getByRole("link", { name: "Caring for linen" }).click();
    await page.getByText("Wash it cool, and let it crease.").waitFor();
  },
);
