import { getAttribute, safeFrame, safeSource, setAttribute } from "devanture/wysiwyg";
import type { HtmlElement, ReadContext } from "devanture/wysiwyg";
import { z } from "zod";
import { BACKGROUND_ATTRIBUTE, type Background, type BackgroundVideo } from "../background";
import { galleryUrl } from "./media-url";
import { isOn, parseJson } from "./parts";

const imagesSchema = z.object({
  desktop_image: z.string().optional(),
  mobile_image: z.string().optional(),
});

function readImages(json: string, { policy, warn }: ReadContext): Background {
  if (json === "{}" || json === "") return {};
  const { data } = imagesSchema.safeParse(parseJson(json.replace(/\\(.)/g, "$1")));
  if (!data) warn(`The background ${json} cannot be read, and was left out.`);
  return {
    desktopImage: galleryUrl(data?.desktop_image, policy),
    mobileImage: galleryUrl(data?.mobile_image, policy),
  };
}

/** Silent, without controls, and playing at once. */
function backgroundPlayer(src: string, loop: boolean): string {
  const url = new URL(src);
  const own = url.host.endsWith("vimeo.com")
    ? { background: "1", muted: "1", dnt: "1" }
    : {
        mute: "1",
        controls: "0",
        playsinline: "1",
        playlist: url.pathname.split("/").at(-1) ?? "",
      };
  const params = { ...own, autoplay: "1", loop: loop ? "1" : "0" };
  for (const [name, value] of Object.entries(params)) url.searchParams.set(name, value);
  return url.href;
}

function readVideo(element: HtmlElement, context: ReadContext): BackgroundVideo | undefined {
  const given = getAttribute(element, "data-video-src");
  if (!given) return undefined;
  const loop = isOn(element, "data-video-loop");
  const file = /^(?:mp4|webm|ogv):((?:https?:)?\/.*)/.exec(given)?.[1];
  const src = file ? safeSource(file, context.policy) : safeFrame(given, context.policy);
  if (src) return { embedded: !file, src: file ? src : backgroundPlayer(src, loop), loop };
  context.warn(`The video "${given}" is neither a file's URL nor on wysiwyg.iframeHosts.`);
  return undefined;
}

/** Gathers the attributes that describe a background into one, with its URLs checked. */
export function settleBackground(element: HtmlElement, context: ReadContext): void {
  if (getAttribute(element, BACKGROUND_ATTRIBUTE) !== undefined) {
    setAttribute(element, BACKGROUND_ATTRIBUTE, undefined);
  }
  const images = getAttribute(element, "data-background-images");
  if (images === undefined || element.tagName !== "div") return;

  const fallback = getAttribute(element, "data-video-fallback-src");
  const background: Background =
    getAttribute(element, "data-background-type") === "video"
      ? { desktopImage: galleryUrl(fallback, context.policy), video: readVideo(element, context) }
      : readImages(images, context);
  if (!Object.values(background).some(Boolean)) return;

  if (isOn(element, "data-enable-parallax")) {
    const speed = Number.parseFloat(getAttribute(element, "data-parallax-speed") ?? "");
    background.parallax = { speed: Number.isFinite(speed) ? speed : 0.5 };
  }
  setAttribute(element, BACKGROUND_ATTRIBUTE, JSON.stringify(background));
}
