import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { bytesOf, colourAt, photo, sizeOf, startProxy, stripes } from "./testing/fixtures";

const images = {
  defaultBgColor: "FFFFFF",
  presets: {
    box: { width: 100, height: 100, bgColors: ["0000ff"] },
    free: { width: 100, placeholderHeight: 300, sizes: [0.5, 1, 8] },
  },
};

async function serving(content: Buffer | string, options = {}) {
  const media = await startProxy({ images, ...options });
  await media.put("a", content);
  return (query: string, accept = "*/*") => media.get(`a?${query}`, { accept });
}

async function animation(format: "gif" | "webp") {
  const frames = await Promise.all(["red", "lime", "blue"].map((fill) => stripes(200, 100, fill)));
  const options = { delay: [100, 200, 300], loop: 0 };
  return sharp(frames, { join: { animated: true } })
    .toFormat(format, options)
    .toBuffer();
}

describe("geometry", () => {
  test("fits the whole image in the box, on the default colour or an allowed one", async () => {
    const get = await serving(await photo());
    const image = await bytesOf(get("format=box"));
    expect(await sizeOf(get("format=box"))).toBe("100x100");
    expect([await colourAt(image, 50, 5), await colourAt(image, 50, 50)]).toEqual(["white", "red"]);
    expect(await colourAt(await bytesOf(get("format=box&bg=0000FF")), 50, 5)).toBe("blue");
  });

  test("pads a greyscale photo in colour", async () => {
    const get = await serving(
      await sharp(await photo())
        .toColourspace("b-w")
        .toBuffer(),
    );
    expect(await colourAt(await bytesOf(get("format=box&bg=0000ff")), 50, 5)).toBe("blue");
  });

  test("crops to the centre with cover, or around a focal point", async () => {
    const get = await serving(await photo(600, 200, "red", "lime", "blue"));
    const corner = async (query: string) => colourAt(await bytesOf(get(query)), 20, 5);
    expect(await corner("format=box&cover=true")).toBe("lime");
    expect(await corner("format=box&cover=true&focal=600x200")).toBe("blue");
    expect(await corner("format=box&cover=true&focal=0x0")).toBe("red");
    expect(await corner("format=box&cover=false")).toBe("white");
    expect((await get("format=box&cover=true&focal=900x0")).status).toBe(400);
  });

  test("multiplies the box by dpi", async () => {
    const get = await serving(await photo());
    expect(await sizeOf(get("format=box&dpi=x2"))).toBe("200x200");
    expect(await sizeOf(get("format=box&dpi=x0.5"))).toBe("50x50");
  });

  test("keeps the ratio, and never enlarges, when the preset has no height", async () => {
    const get = await serving(await photo());
    expect(await sizeOf(get("format=free"))).toBe("100x50");
    expect(await sizeOf(get("format=free&dpi=x8"))).toBe("400x200");
  });

  test("scales down a result that would be over the bound on pixels", async () => {
    const get = await serving(await photo(), { limits: { outputPixels: 150 * 150 } });
    expect(await sizeOf(get("format=box&dpi=x4"))).toBe("150x150");
  });
});

describe("originals as people upload them", () => {
  test("turns a photo with an EXIF orientation upright, and drops its metadata", async () => {
    const lying = sharp(await photo(400, 200, "red", "blue")).withMetadata({ orientation: 6 });
    const get = await serving(await lying.toBuffer());
    const image = await bytesOf(get("format=free"));
    const { width, height, exif } = await sharp(image).metadata();
    expect({ width, height, exif }).toEqual({ width: 100, height: 200, exif: undefined });
    expect([await colourAt(image, 50, 9), await colourAt(image, 50, 190)]).toEqual(["red", "blue"]);

    const cropped = await bytesOf(get("format=box&cover=true&focal=100x390"));
    expect(await colourAt(cropped, 50, 20)).toBe("blue");
  });

  test.for([
    ["gif", "image/avif,image/webp", "webp"],
    ["gif", "image/avif", "gif"],
    ["webp", "image/webp", "webp"],
    ["webp", "*/*", "gif"],
  ] as const)("keeps an animated %s animated for %s", async ([source, accept, format]) => {
    const get = await serving(await animation(source));
    for (const query of ["format=box", "format=box&cover=true&focal=10x10"]) {
      const result = await sharp(await bytesOf(get(query, accept))).metadata();
      expect(result).toMatchObject({ format, width: 100, height: 100, delay: [100, 200, 300] });
    }
  });

  test("takes an animation's first frame for an extension that cannot move", async () => {
    const get = await serving(await animation("gif"));
    expect(await sizeOf(get("format=box&extension=jpg"))).toBe("100x100");
  });

  test("converts a CMYK JPEG to sRGB, with plausible colours", async () => {
    const cmyk = await sharp(await photo())
      .toColourspace("cmyk")
      .toBuffer();
    expect((await sharp(cmyk).metadata()).space).toBe("cmyk");
    const image = await bytesOf((await serving(cmyk))("format=box"));
    expect((await sharp(image).metadata()).space).toBe("srgb");
    expect([await colourAt(image, 50, 5), await colourAt(image, 50, 50)]).toEqual(["white", "red"]);
  });

  test("keeps transparency, unless the image is padded or becomes a JPEG", async () => {
    const get = await serving(await stripes(200, 200, "none", "red"));
    const left = async (query: string) => colourAt(await bytesOf(get(query)), 5, 50);
    expect(await left("format=free")).toBe("transparent");
    expect(await left("format=free&extension=jpeg")).toBe("white");
    expect(await left("format=box&bg=00f")).toBe("blue");
  });

  test("takes the type of an SVG with no extension from its bytes", async () => {
    const get = await serving(
      `\uFEFF<?xml version="1.0"?>\n<!-- <p> -->\n<svg xmlns="http://www.w3.org/2000/svg" ` +
        `viewBox="0 0 20 10"><rect width="20" height="10" fill="red"/></svg>`,
    );
    expect((await get("format=original")).headers.get("content-type")).toBe("image/svg+xml");
    expect(await sizeOf(get("format=free"))).toBe("100x50");
  });
});

describe("encodings", () => {
  test("gives each browser an encoding that it reads, whoever came first", async () => {
    const get = await serving(await photo());
    for (const [accept, type, format] of [
      ["image/avif,image/webp,image/*,*/*;q=0.8", "image/webp", "webp"],
      ["image/png,image/*;q=0.8,*/*;q=0.5", "image/jpeg", "jpeg"],
      ["image/avif", "image/avif", "heif"],
      ["image/webp;q=0,*/*", "image/jpeg", "jpeg"],
    ]) {
      const response = await get("format=box", accept);
      expect(response.headers.get("content-type")).toBe(type);
      expect(response.headers.get("vary")).toBe("Accept");
      expect((await sharp(await bytesOf(response)).metadata()).format).toBe(format);
    }
  });

  test("prefers AVIF when the configuration does", async () => {
    const get = await serving(await photo(), {
      images: { ...images, encodings: ["avif", "webp"] },
    });
    const response = await get("format=box", "image/webp,image/avif");
    expect(response.headers.get("content-type")).toBe("image/avif");
  });

  test("obeys extension over Accept, on an original too", async () => {
    const get = await serving(await photo());
    const response = await get("format=original&extension=png", "image/webp");
    expect(response.headers.get("content-type")).toBe("image/png");
    expect(response.headers.get("vary")).toBeNull();
    expect(await sizeOf(response)).toBe("400x200");
  });
});

describe("files that cannot be resized", () => {
  test.for([
    ["text", async () => "hello", "not a JPEG"],
    ["an empty file", async () => "", "not a JPEG"],
    ["a broken header", async () => (await photo()).subarray(0, 40), "corrupt"],
    ["half a photo", async () => (await photo(900, 900)).subarray(0, 2500), "corrupt"],
    ["too many pixels", async () => `<svg width="20000" height="20000"/>`, "120 megapixels"],
  ] as const)("refuses %s with a 422 that says why", async ([, content, reason]) => {
    const response = await (await serving(await content()))("format=box");
    expect(response.status).toBe(422);
    expect(await response.text()).toContain(reason);
  });

  test("counts every frame against the bound on pixels", async () => {
    const get = await serving(await animation("gif"), { limits: { sourcePixels: 50_000 } });
    expect(await (await get("format=box")).text()).toContain("200x100 in 3 frames");
  });

  test("refuses to resize a file that is too heavy, but still sends it as it is", async () => {
    const get = await serving(await photo(), { limits: { sourceBytes: 100 } });
    expect((await get("format=box")).status).toBe(422);
    expect((await get("format=original")).status).toBe(200);
  });
});
