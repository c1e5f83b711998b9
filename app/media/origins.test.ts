import type { RequestListener } from "node:http";
import { expect, test } from "vitest";
import { bytesOf, colourAt, listen, photo, sizeOf, startProxy } from "./testing/fixtures";

const SMALL = "cms/a.jpg?format=small";

const sending =
  (body: Buffer | string, status = 200, headers = {}): RequestListener =>
  (_, res) =>
    res.writeHead(status, headers).end(body);

/** A remote server whose answer the test can change. */
async function startRemote(answer: RequestListener) {
  const remote = { answer, requests: [] as string[], url: "" };
  remote.url = await listen((req, res) => {
    remote.requests.push(req.url!);
    remote.answer(req, res);
  });
  return remote;
}

async function mounted(answer: RequestListener, origin = {}, limits = {}) {
  const remote = await startRemote(answer);
  const media = await startProxy({ limits });
  media.proxy.registerOrigin("cms", { url: `${remote.url}/uploads`, ...origin });
  return { remote, media };
}

test("downloads a file once for all its variants, and remembers it across restarts", async () => {
  const remote = await startRemote(sending(await photo()));
  const presets = { small: { width: 10, height: 10 }, large: { width: 20, height: 20 } };
  const images = { defaultBgColor: "FFF", presets, origins: { "/cms/": `${remote.url}/uploads/` } };
  const media = await startProxy({ images });
  const sizes = await Promise.all([SMALL, "cms/a.jpg"].map((url) => sizeOf(media.get(url))));
  expect(sizes).toEqual(["10x10", "400x200"]);
  const restarted = await startProxy({ images, settings: media.settings });
  expect(await sizeOf(restarted.get("cms/a.jpg?format=large"))).toBe("20x20");
  expect(remote.requests).toEqual(["/uploads/a.jpg"]);
});

test("looks in the media folder, then at the longest prefix made of whole segments", async () => {
  const { remote, media } = await mounted(sending("remote"));
  media.proxy.registerOrigin("", `${remote.url}/all`);
  await media.put("cms/local.txt", "local");
  for (const name of ["cms/local.txt", "cms/a.txt", "cms2/a.txt"]) await media.get(name);
  expect(remote.requests).toEqual(["/uploads/a.txt", "/all/cms2/a.txt"]);
});

test("keeps any file name inside the remote folder", async () => {
  const { remote, media } = await mounted(sending("remote"));
  for (const name of ["%252e%252e/a", "a%3Fb%23c", "..%2Fa", "/host.invalid/a"]) {
    await media.get(`cms/${name}`);
  }
  expect(remote.requests).toEqual([
    "/uploads/%252e%252e/a",
    "/uploads/a%3Fb%23c",
    "/uploads/host.invalid/a",
  ]);
});

test("fetches the URL that an origin's function gives, and nothing when it gives none", async () => {
  const remote = await startRemote(sending(await photo()));
  const media = await startProxy();
  media.proxy.registerOrigin("cms", async (name) =>
    name === "a.jpg" ? `${remote.url}/b.jpg?crop=1` : undefined,
  );
  expect(await sizeOf(media.get(SMALL))).toBe("136x168");
  expect((await media.get("cms/c.jpg")).status).toBe(404);
  expect(remote.requests).toEqual(["/b.jpg?crop=1"]);
});

test("does not keep an upstream 404", async () => {
  const { remote, media } = await mounted(sending("", 404));
  const { status, headers } = await media.get(SMALL);
  expect([status, headers.get("cache-control")]).toEqual([404, "no-store"]);
  remote.answer = sending(await photo());
  expect(await sizeOf(media.get(SMALL))).toBe("136x168");
});

test("once a copy expires, follows a change, rides out an outage and sees a removal", async () => {
  const { remote, media } = await mounted(sending(await photo()), { maxAge: 0 });
  await media.get(SMALL);
  expect((await media.get(SMALL)).headers.get("x-cache")).toBe("HIT");
  for (const answer of [sending(await photo(400, 200, "blue")), sending("", 500)]) {
    remote.answer = answer;
    expect(await colourAt(await bytesOf(media.get(SMALL)), 68, 84)).toBe("blue");
  }
  remote.answer = sending("", 404);
  expect((await media.get(SMALL)).status).toBe(404);
});

test("follows a redirect to another origin only when it is listed", async () => {
  const cdn = await startRemote(sending(await photo()));
  const redirect = sending("", 302, { location: `${cdn.url}/a.jpg` });
  const refused = await (await mounted(redirect)).media.get(SMALL);
  expect(refused.status).toBe(502);
  expect(await refused.text()).not.toContain(cdn.url);
  expect(cdn.requests).toEqual([]);

  const { media } = await mounted(redirect, { redirectsTo: [cdn.url] });
  expect(await sizeOf(media.get(SMALL))).toBe("136x168");
});

test.for<[string, RequestListener, number, string]>([
  ["an error", sending("", 500), 502, "answered with 500"],
  ["a web page", sending("Back soon", 200, { "content-type": "text/html" }), 502, "a web page"],
  ["a redirect loop", sending("", 301, { location: "/again" }), 502, "more than 3 times"],
  ["a dropped connection", (req) => req.destroy(), 502, "cannot be reached"],
  ["a declared excess", sending("x".repeat(2000), 200, { "content-length": 2000 }), 422, "over"],
  ["an undeclared excess", (_, res) => res.write("x".repeat(2000)), 422, "over"],
])("reports %s from the origin", async ([, answer, status, reason]) => {
  const { media } = await mounted(answer, {}, { sourceBytes: 1000 });
  const response = await media.get(SMALL);
  expect([response.status, await response.text()]).toEqual([
    status,
    expect.stringContaining(reason),
  ]);
  expect(await media.cachedFiles()).toEqual([]);
});

test("gives up on a body that never ends, with a 504", async () => {
  const { media } = await mounted((_, res) => res.write("x"), {}, { downloadSeconds: 0.05 });
  expect((await media.get(SMALL)).status).toBe(504);
});

test("refuses an origin that is not a plain URL, or whose prefix is taken", async () => {
  const { remote, media } = await mounted(sending(""));
  const register = (url: string) => () => media.proxy.registerOrigin("cms", url);
  expect(register("file:///uploads")).toThrow('Media origin "cms": url must be a URL such as');
  expect(register("https://me:secret@cms.example")).toThrow("no credentials");
  expect(register("https://cms.example")).toThrow("/media/cms/ already comes from");
  expect(register(`${remote.url}/uploads/`)).not.toThrow();
});
