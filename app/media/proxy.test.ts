import { once } from "node:events";
import { symlink, writeFile } from "node:fs/promises";
import { get as rawGet } from "node:http";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MediaError } from "./media-error";
import { parseMediaPath } from "./parse-path";
import { bytesOf, colourAt, photo, sizeOf, startProxy } from "./testing/fixtures";

describe("requests", () => {
  test("serves the project's presets, under any file name", async () => {
    const media = await startProxy();
    await media.put("été/a b+c%.jpg", await photo());
    expect(await sizeOf(media.get("été//a b+c%25.jpg?format=small"))).toBe("136x168");
  });

  test("reads empty parameters as absent", async () => {
    const media = await startProxy();
    await media.put("a.jpg", await photo());
    expect(await sizeOf(media.get("a.jpg?format=small&bg=&cover=&dpi=x2&extension="))).toBe(
      "272x336",
    );
  });

  test.for(["a.jpg", "a.jpg?format=original"])("sends %s byte for byte", async (url) => {
    const media = await startProxy();
    const original = await photo();
    await media.put("a.jpg", original);
    expect(await bytesOf(media.get(url, { accept: "image/webp" }))).toEqual(original);
    expect(await media.cachedFiles()).toEqual([]);
  });

  test.for([
    ["format=huge", /format "huge"\. Allowed: .*small.*, original\./],
    ["format=constructor", /Unknown format/],
    ["format=small&bg=123456", /bg "123456"\. Allowed: FFFFFF\./],
    ["format=small&dpi=x3", /Allowed: x0.5, x1, x2, x4\./],
    ["format=small&extension=bmp", /Allowed: webp, avif, jpeg, png, gif\./],
    ["format=small&cover=yes", /Allowed: true, false\./],
    ["format=small&cover=true&focal=left", /such as 320x200/],
  ] as const)("answers %s with a 400 that lists what is allowed", async ([query, message]) => {
    const response = await (await startProxy()).get(`a.jpg?${query}`);
    expect(response.status).toBe(400);
    expect(await response.text()).toMatch(message);
  });

  test("answers a missing file or a folder with a 404 that nobody keeps", async () => {
    const media = await startProxy();
    await media.put("folder/a.jpg", await photo());
    for (const url of ["b.jpg?format=small", "folder", "", "folder/a.jpg/b", "x".repeat(999)]) {
      const { status, headers } = await media.get(url);
      expect([status, headers.get("cache-control")]).toEqual([404, "no-store"]);
    }
  });

  test("answers HEAD with headers only, and refuses other methods", async () => {
    const media = await startProxy();
    await media.put("a.txt", "hello");
    const head = await fetch(`${media.origin}/media/a.txt`, { method: "HEAD" });
    expect([head.headers.get("content-length"), await head.text()]).toEqual(["5", ""]);
    const post = await fetch(`${media.origin}/media/a.txt`, { method: "POST" });
    expect([post.status, post.headers.get("allow")]).toEqual([405, "GET, HEAD"]);
  });

  test.for([
    [{ range: "bytes=2-4" }, 206, "234"],
    [{ range: "bytes=7-" }, 206, "789"],
    [{ range: "bytes=-2" }, 206, "89"],
    [{ range: "bytes=10-" }, 416, ""],
    [{ range: "bytes=0-1,4-5" }, 200, "0123456789"],
    [{ range: "bytes=2-4", "if-range": '"older"' }, 200, "0123456789"],
  ] as const)("answers %j on a video with a %i", async ([headers, status, body]) => {
    const media = await startProxy();
    await media.put("a.mp4", "0123456789");
    const response = await media.get("a.mp4", headers);
    expect([response.status, await response.text()]).toEqual([status, body]);
  });

  test("sends what matches the ignore-cache setting as it is, and keeps nothing", async () => {
    const env = { FRONT_COMMERCE_BACKEND_IGNORE_CACHE_REGEX: "^http://localhost:4000/.*\\.jpg$" };
    const media = await startProxy({ env });
    await media.put("a.jpg", await photo());
    const response = await media.get("a.jpg?format=small");
    expect(response.headers.get("cache-control")).toBe("no-store");
    expect(await sizeOf(response)).toBe("400x200");
    expect(await media.cachedFiles()).toEqual([]);
  });
});

describe("safety", () => {
  test("takes one of Magento's renditions for its original, and opens no hidden path by it", () => {
    expect(parseMediaPath(".renditions/wysiwyg/a.jpg")).toBe("wysiwyg/a.jpg");
    for (const name of [".renditions", ".renditions/../a", ".renditions/.a", "a/.renditions/b"]) {
      expect(() => parseMediaPath(name)).toThrow();
    }
  });

  test.for(["../secret", "%2e%2e/secret", "..%2fsecret", "..%5csecret", "a%00", ".hidden"])(
    "does not serve /media/%s",
    async (name) => {
      const media = await startProxy();
      await media.put(".hidden", "secret");
      await writeFile(path.join(media.settings.dataDir, "secret"), "secret");
      // Unlike fetch, this sends the path as it is written.
      const [response] = await once(rawGet(media.origin, { path: `/media/${name}` }), "response");
      expect(response.resume().statusCode).toBe(404);
    },
  );

  test("either refuses a path or keeps it inside the folder", () => {
    const piece = fc.constantFrom("..", ".", "/", "\\", "%2e", "%2F", "%5c", "%25", "%", "a", "\0");
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        try {
          return path.resolve("/media", parseMediaPath(pieces.join(""))).startsWith("/media/");
        } catch (error) {
          return error instanceof MediaError;
        }
      }),
      { seed: 20_265, numRuns: 2000 },
    );
  });

  test("follows a link inside the media folder, but not one that leaves it", async () => {
    const media = await startProxy();
    await media.put("a.jpg", await photo());
    await media.put("../media-private/b.jpg", await photo());
    await symlink("a.jpg", path.join(media.settings.mediaDir, "in.jpg"));
    await symlink("../media-private", path.join(media.settings.mediaDir, "out"));
    expect((await media.get("in.jpg?format=small")).status).toBe(200);
    expect((await media.get("out/b.jpg")).status).toBe(404);
    expect((await media.get("out/b.jpg?format=small")).status).toBe(404);
  });

  test("sandboxes an SVG, whatever its name", async () => {
    const media = await startProxy();
    await media.put("a.pdf", "<svg><script>document.title = 'ran'</script></svg>");
    const { headers } = await media.get("a.pdf");
    expect(headers.get("content-security-policy")).toMatch(/^default-src 'none';.*; sandbox$/);
    expect(headers.get("x-content-type-options")).toBe("nosniff");
  });

  test("draws no other file that an SVG refers to", async () => {
    const media = await startProxy();
    await media.put("../private.jpg", await photo(50, 50));
    const href = `file://${media.settings.dataDir}/private.jpg`;
    await media.put(
      "a.svg",
      `<svg width="50" height="50"><image href="${href}" width="50" height="50"/></svg>`,
    );
    expect(await colourAt(await bytesOf(media.get("a.svg?format=thumbnail")), 25, 25)).toBe(
      "white",
    );
  });

  test.for(["a.html", "a.js", "a.css", "a.xml"])("makes %s a download", async (name) => {
    const media = await startProxy();
    await media.put(name, "<html><svg/></html>");
    expect((await media.get(name)).headers.get("content-type")).toBe("application/octet-stream");
  });
});
