import { getAttribute, type HtmlElement } from "devanture/wysiwyg";
import { BACKGROUND_ATTRIBUTE, parseBackground, type Background } from "../background";
import { ContentType } from "./ContentType";

/** A content type that can have a background: on itself, or on the part that holds its content. */
export class Backdrop extends ContentType {
  name: string;

  constructor(name: string) {
    super();
    this.name = name;
  }

  override extractData(node: HtmlElement): Background {
    const own = getAttribute(node, BACKGROUND_ATTRIBUTE);
    const part = own ? undefined : this.findPart(node, this.name === "row" ? "inner" : "wrapper");
    return parseBackground(part ? getAttribute(part, BACKGROUND_ATTRIBUTE) : own);
  }
}
