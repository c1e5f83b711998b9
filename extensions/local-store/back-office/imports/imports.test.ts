import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { mkdir, readdir, writeFile } from "node:fs/promises";
import path from "node:path";
import pino from "pino";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { openSqliteStorage } from "../../../../app/storage/sqlite-storage";
import { bin } from "../../../../tests/support/shop";
import { openWorkshop } from "../../import/testing/workshop";
import { Imports } from "./imports";
import { JobBoard, SILENCE_MS } from "./job-board";
import { reword } from "./reword";

const PATIENCE = { timeout: 100_000, interval: 100 };
const OPTIONS = { name: "../../prices.csv", replace: false };

vi.setConfig({ testTimeout: 120_000 });
afterEach(() => vi.unstubAllEnvs());

/** Two instances of a shop, which share a database and `Storage` but not a disk. */
async function open() {
  const shop = await openWorkshop();
  vi.stubEnv("FRONT_COMMERCE_DATA_DIR", shop.dataDir);
  vi.stubEnv("DATABASE_URL", "");
  const services = {
    Storage: await openSqliteStorage(shop.dataDir),
    logger: pino({ level: "silent" }),
  };
  onTestFinished(() => services.Storage.close());
  const instance = (name) => new Imports({ dataDir: path.join(shop.folder, name), services, bin });
  const [here, there] = [instance("here"), instance("there")];
  const folder = path.join(shop.folder, "here/imports");
  return {
    shop,
    here,
    there,
    folder,
    board: new JobBoard(services.Storage),
    upload: (text) => here.upload(OPTIONS, new Blob([text]).stream()),
    reaches: (phase) =>
      vi.waitUntil(async () => {
        const job = await there.current();
        return (job?.phase === phase || job?.phase === "failed") && job;
      }, PATIENCE),
  };
}

test("is followed and confirmed through an instance that never had the file", async () => {
  const { shop, there, folder, upload, reaches } = await open();
  await upload("sku;name;price\nA;Mug;12,50\n");
  expect(await there.upload(OPTIONS, new Blob(["sku\n"]).stream())).toBe(false);

  const { id, digest } = await reaches("checked");
  expect(digest.outcome[0]).toBe("This would import 1 product: 1 new, 0 updated.");
  expect(await readdir(folder)).toEqual([`${id}.csv`]);
  expect(await shop.products()).toEqual([]);

  await there.confirm(id);
  expect((await reaches("done")).digest.outcome).toEqual(["Imported 1 product: 1 new, 0 updated."]);
  expect(await shop.product("A")).toMatchObject({ price: 1250 });
  expect(await readdir(folder)).toEqual([]);
});

test("says that it was killed, and changes nothing", async () => {
  const { shop, there, folder, upload, reaches } = await open();
  await upload(
    `sku,name,price\n${Array.from({ length: 3000 }, (_, n) => `P${n},Mug ${n},5\n`).join("")}`,
  );
  const { id } = await reaches("checked");

  const killOnceAtWork = ({ process: child }) => child.once("message", () => child.kill("SIGKILL"));
  subscribe("child_process", killOnceAtWork);
  onTestFinished(() => void unsubscribe("child_process", killOnceAtWork));
  await there.confirm(id);
  expect((await reaches("failed")).failure).toMatch(
    /^The import was killed.* Nothing was changed\.$/,
  );
  expect(await shop.products()).toEqual([]);
  expect(await readdir(folder)).toEqual([]);
});

test("drops an upload that is cut short, or that is stopped while it stalls", async () => {
  const { here, there, folder, reaches } = await open();
  const failure = "The upload was cut short. Nothing was changed.";
  await here.upload(OPTIONS, new ReadableStream({ pull: (body) => body.error(new Error("gone")) }));
  expect(await there.current()).toMatchObject({ phase: "failed", failure });

  const stalled = here.upload({ ...OPTIONS, name: "stalled.csv" }, new ReadableStream());
  const job = await vi.waitUntil(async () => {
    const current = await there.current();
    return current?.name === "stalled.csv" && current;
  }, PATIENCE);
  await there.stop(job.id);
  await stalled;
  expect(await reaches("failed")).toMatchObject({ name: "stalled.csv", failure });
  expect(await readdir(folder)).toEqual([]);
});

test("gives up the job of a server that has stopped, and clears its file", async () => {
  const { here, board, folder } = await open();
  const job = { ...OPTIONS, id: "lost", phase: "checking", heardAt: Date.now() - SILENCE_MS };
  await board.claim(job);
  await mkdir(folder, { recursive: true });
  await writeFile(path.join(folder, "lost.csv"), "sku");

  expect((await here.current()).failure).toMatch(/^The server stopped.* Nothing was changed\.$/);
  expect(await readdir(folder)).toEqual([]);
  expect(await board.claim({ ...job, id: "next", heardAt: Date.now() })).toBe(true);
});

test("names the form's fields where the command names its flags", async () => {
  const shop = await openWorkshop();
  const errors = await shop.errorsOf(
    'sku,name,price,special_price_to_date\nA,Mug,"1,234",01/02/2030\n',
  );
  const cyrillic = Buffer.from("sku,name,price\nA,\xCA\xF0\xF3\xE6\xEA\xE0,5\n", "latin1");
  errors.push(await shop.import(cyrillic).catch(({ message }) => message));
  expect(errors.map((error) => /(--| under “.*”)/.exec(reword(error))?.[0]).sort()).toEqual([
    " under “Dates”",
    " under “Decimal mark”",
    " under “Encoding”",
  ]);
});
