import { readdir, symlink } from "node:fs/promises";
import path from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { signatureOf, startBucket } from "../../../tests/support/bucket";
import { temporaryFolder } from "../../../tests/support/temporary-folder";
import { readSettings } from "../../settings/settings";
import { openMediaStore } from "./open-store.server";

const storeWith = async (env) => openMediaStore(readSettings(env, await temporaryFolder()));

async function openBucket() {
  const bucket = await startBucket();
  onTestFinished(bucket.stop);
  return bucket;
}

async function pathsOf(files) {
  const paths = [];
  for await (const file of files) paths.push(file.path);
  return paths.sort();
}

const places = {
  folder: () => storeWith({ FRONT_COMMERCE_MEDIA_DIR: "shared" }),
  bucket: async () => storeWith((await openBucket()).env),
};

describe.each(Object.entries(places))("in a %s", (_, open) => {
  test("keeps, replaces and deletes a file, whatever its name", async () => {
    const store = await open();
    for (const name of ["a.jpg", "été/50% + <b> & l'eau (1)?#.jpg", "日本/ a  b "]) {
      await store.put(name, Buffer.from("first"));
      await store.put(name, new Blob(["second"]));
      expect(await store.find(name)).toMatchObject({ path: name, size: 6 });
      expect(await text(await store.read(name))).toBe("second");
      expect(await text(await store.read(name, { start: 1, end: 3 }))).toBe("eco");
      expect(await pathsOf(store.list())).toEqual([name]);
      await store.delete(name);
      await store.delete(name);
      expect([await store.find(name), await store.read(name)]).toEqual([undefined, undefined]);
    }
  });

  test("lists all of a folder at any depth, and not its namesakes", async () => {
    const store = await open();
    const inside = Array.from({ length: 120 }, (_, n) => `up/${n % 3}/${n}.png`).sort();
    await Promise.all([...inside, "upper/a.png"].map((name) => store.put(name, Buffer.of())));
    expect(await pathsOf(store.list("up"))).toEqual(inside);
    expect(await pathsOf(store.list("none"))).toEqual([]);
  });

  test("refuses a path that climbs or hides", async () => {
    const store = await open();
    for (const name of ["../a", "a/../b", "/a", "a//b", ".env", "a\\b", "a\0", ""]) {
      await expect(store.put(name, Buffer.of(1))).rejects.toThrow("is not a media path");
      expect(await store.read(name)).toBeUndefined();
    }
  });
});

test("writes nothing through a link that leads out of the folder", async () => {
  const [mediaDir, outside] = [await temporaryFolder(), await temporaryFolder()];
  await symlink(outside, path.join(mediaDir, "out"));
  const put = openMediaStore({ mediaDir }).put("out/new/a.jpg", Buffer.of(1));
  await expect(put).rejects.toThrow("leads out of the media folder");
  expect(await readdir(outside)).toEqual([]);
});

test("the tests' bucket computes the signature of Amazon's published example", () => {
  const headers = {
    host: "examplebucket.s3.amazonaws.com",
    range: "bytes=0-9",
    "x-amz-content-sha256": "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855",
    "x-amz-date": "20130524T000000Z",
  };
  const account = { secret: "wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY", region: "us-east-1" };
  expect(
    signatureOf({ method: "GET", url: "/test.txt", headers }, Object.keys(headers), account),
  ).toBe("f0e8bdb87c964420e857bd35b5d6ed310bd44f0170aba48dd91039c6036bdb41");
});

test("names a wrong key or bucket, and tries a passing failure again", async () => {
  const { env, faults, objects } = await openBucket();
  const put = async (changes) =>
    (await storeWith({ ...env, ...changes })).put("a.txt", Buffer.of(1));
  await expect(put({ FRONT_COMMERCE_S3_SECRET_ACCESS_KEY: "wrong" })).rejects.toThrow(
    /403 SignatureDoesNotMatch\. Check the FRONT_COMMERCE_S3_ settings/,
  );
  await expect(put({ FRONT_COMMERCE_S3_URL: `${env.FRONT_COMMERCE_S3_URL}2` })).rejects.toThrow(
    "404 NoSuchBucket",
  );
  faults.failures = 2;
  await put({});
  expect([...objects.keys()]).toEqual(["media/a.txt"]);
});

test("refuses incomplete bucket settings, without quoting them", () => {
  const read = (env) => () => readSettings(env, "/");
  expect(read({ FRONT_COMMERCE_S3_URL: "http://127.0.0.1/shop" })).toThrow(
    "FRONT_COMMERCE_S3_ACCESS_KEY_ID must be set",
  );
  expect(read({ FRONT_COMMERCE_S3_URL: "http://id:hunter2@127.0.0.1/shop" })).toThrow(
    /^(?!.*hunter2).*with no key or folder/,
  );
});
