import { getAttribute, textOf, type HtmlElement } from "devanture/wysiwyg";
import { ContentType } from "./ContentType";

export interface ImageData {
  desktopFormat: string;
  mobileFormat: string;
  desktopImage: string | undefined;
  mobileImage: string | undefined;
  alt: string | undefined;
  caption: string | undefined;
}

export class Image extends ContentType {
  name = "image";
  readonly desktopFormat: string;
  readonly mobileFormat: string;

  /** Each format is a preset of `config/images.ts`, or `original`. */
  constructor(desktopFormat = "content", mobileFormat = "content") {
    super();
    this.desktopFormat = desktopFormat;
    this.mobileFormat = mobileFormat;
  }

  override extractData(node: HtmlElement): ImageData {
    const desktop = this.findPart(node, "desktop_image");
    const mobile = this.findPart(node, "mobile_image");
    const caption = this.findPart(node, "caption");
    const either = desktop ?? mobile;
    return {
      desktopFormat: this.desktopFormat,
      mobileFormat: this.mobileFormat,
      desktopImage: desktop && getAttribute(desktop, "src"),
      mobileImage: mobile && getAttribute(mobile, "src"),
      alt: either && getAttribute(either, "alt"),
      caption: caption && textOf(caption),
    };
  }
}
