// What the `childNodes` field holds. It is sanitised, and ready to be given to React.

export type StyleObject = Record<string, string>;

export type ElementProps = Record<string, string | boolean | StyleObject>;

export interface WysiwygElement {
  tag: string;
  /** Under React's names: `className`, and `style` as an object. */
  props: ElementProps;
  children?: WysiwygNode[];
  /** Set when the tag is not on the allow-list: only a component can draw it. */
  custom?: true;
  /** Set when the node may have data. Its `dataId` is `dataIdOf(document's index, slot)`. */
  slot?: number;
}

export type WysiwygNode = string | WysiwygElement;

export interface ImageSize {
  width: number;
  height: number;
}

/** The first of `childNodes` is the content itself. The others are what it includes. */
export interface WysiwygDocument {
  /** The GraphQL type, such as `DefaultWysiwyg`. */
  type: string;
  children: WysiwygNode[];
  /** Every selector starts with `ROOT_SELECTOR`. */
  css: string;
  /** By slot, the index of the document that stands in for that node. */
  includes: Record<number, number>;
  /** By `src`, for the images whose file is at hand. */
  imageSizes: Record<string, ImageSize>;
}

/** Stands for the instance's own element in a stylesheet. */
export const ROOT_SELECTOR = "#html-body";

export const dataIdOf = (document: number, slot: number): string => `${document}.${slot}`;
