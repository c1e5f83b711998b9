import { getAttribute, type HtmlElement } from "devanture/wysiwyg";
import { findPart } from "../master-format/parts";

/** Reads the data of one Page Builder content type from its markup. */
export abstract class ContentType {
  /** Its `data-content-type`. */
  abstract name: string;

  /**
   * The fields of its GraphQL type. The node is as its author wrote it, so check any URL that you
   * take from it, and it is shared between requests, so do not change it.
   */
  extractData(_node: HtmlElement): object {
    return {};
  }

  findAttributeValue(node: HtmlElement, name: string): string | undefined;
  findAttributeValue<T>(node: HtmlElement, name: string, fallback: T): string | T;
  findAttributeValue(node: HtmlElement, name: string, fallback?: unknown): unknown {
    return getAttribute(node, name) ?? fallback;
  }

  /** The element inside the node whose `data-element` is `name`, outside nested content types. */
  findPart(node: HtmlElement, name: string): HtmlElement | undefined {
    return findPart(node, name);
  }
}
