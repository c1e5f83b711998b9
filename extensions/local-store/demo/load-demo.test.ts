import { existsSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openStore } from "../open-store";
import { loadDemo } from "./load-demo";

test("leaves the store empty when it is cut short, and then finishes the job", async () => {
  const dataDir = mkdtempSync(path.join(tmpdir(), "devanture-demo-"));
  const mediaDir = path.join(dataDir, "media");
  const store = await openStore({ dataDir });
  onTestFinished(async () => {
    await store.close();
    rmSync(dataDir, { recursive: true });
  });
  const load = () => loadDemo({ store, config: { settings: { mediaDir } } });

  const obstacle = path.join(mediaDir, "demo/products");
  mkdirSync(path.dirname(obstacle), { recursive: true });
  writeFileSync(obstacle, "");
  await expect(load()).rejects.toThrow(/demo.products/);
  expect(await store.isEmpty()).toBe(true);
  const hero = path.join(mediaDir, "demo/pages/hero.jpg");
  const drawnAt = statSync(hero).mtimeMs;

  rmSync(obstacle);
  await load();
  expect(statSync(hero).mtimeMs).toBe(drawnAt);

  const photos = new Set<string>();
  for await (const { mainImage, additionalImages = [] } of store.readProducts()) {
    for (const image of [mainImage, ...additionalImages]) if (image) photos.add(image.path);
  }
  expect(photos.size).toBeGreaterThan(200);
  expect([...photos].filter((photo) => !existsSync(path.join(mediaDir, photo)))).toEqual([]);

  const products = [{ sku: "OWN", storeView: null, row: 2, name: "My own", price: 100 }];
  const report = await store.write({ catalog: { products, replace: true } });
  expect(report.catalog?.removed).toBeGreaterThan(200);
}, 120_000);
