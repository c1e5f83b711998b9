import { renderToStaticMarkup as render } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { Image } from "./Image";
import { imageAttributes } from "./image-attributes";
import { photo, sizeOf, startProxy } from "./testing/fixtures";

test("offers URLs that the proxy serves at the widths that they claim", async () => {
  const media = await startProxy();
  await media.put("a b, c#1.jpg", await photo());
  const options = { format: "small", bg: "#fff", cover: true, focalPoint: { x: 10.4, y: 20 } };
  const { srcSet } = imageAttributes({ src: "/media/a b, c#1.jpg", ...options });
  const served = srcSet!.split(", ").map(async (candidate) => {
    const [url, width] = candidate.split(" ");
    return `${width} ${await sizeOf(fetch(media.origin + url))}`;
  });
  expect(await Promise.all(served)).toEqual([
    "68w 68x84",
    "136w 136x168",
    "272w 272x336",
    "544w 544x672",
  ]);
});

test("reserves placeholderHeight for an unknown ratio", () => {
  const attributes = imageAttributes({ src: "/media/a.jpg", format: "content" });
  expect(attributes).toMatchObject({ width: 1280, height: 720 });
});

test("keeps the query of an extension's endpoint", () => {
  const { src } = imageAttributes({ src: "/en/avatar?id=3&format=large&dpi=x4", format: "small" });
  expect(src).toBe("/en/avatar?id=3&format=small");
});

test.for(["https://cdn.example/a.jpg", "//cdn.example/a.jpg", "data:image/gif;base64,R0"])(
  "leaves %s as it is, in the preset's box",
  (src) => {
    expect(imageAttributes({ src, format: "small" })).toEqual({ src, width: 136, height: 168 });
  },
);

test("shows the original, and says what to add, when the project lacks the preset", () => {
  const warn = vi.spyOn(console, "warn").mockReturnValue();
  expect(imageAttributes({ src: "/media/a.jpg", format: "huge" })).toEqual({ src: "/media/a.jpg" });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('add the preset "huge"'));
  warn.mockRestore();
});

test("is one lazy <img> with its dimensions and the attributes that it is given", () => {
  const html = render(
    <Image src="/media/a.jpg" alt="A" format="small" sizes="9vw" className="x" />,
  );
  expect(html).toMatch(/^<img [^>]*>$/);
  for (const attribute of [
    'loading="lazy"',
    'width="136" height="168"',
    'sizes="9vw"',
    'class="x"',
  ]) {
    expect(html).toContain(attribute);
  }
});

test("with priority, is eager and preloaded once, with the same candidates", () => {
  const html = render(<Image src="/media/a.jpg" alt="A" format="small" priority />);
  const [link, image, ...others] = html.match(/<[^>]*>/g)!;
  expect(others).toEqual([]);
  expect(image).toContain('loading="eager" fetchPriority="high"');
  expect(link).toMatch(/rel="preload".*fetchPriority="high"/);
  expect(link).toContain(`imageSrcSet=${/srcSet=("[^"]+")/.exec(image!)![1]}`);
});

test.for([undefined, null, ""])("shows the fallback in the preset's box when src is %j", (src) => {
  const html = render(<Image src={src} alt="A" format="small" priority />);
  expect(html).toMatch(/^<img alt="A" .*src="data:[^"]+" width="136" height="168" data-fallback/);
});
