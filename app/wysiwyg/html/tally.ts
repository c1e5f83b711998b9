import type { Token } from "parse5";
import { checkAttributeLength, checkElementCount } from "../limits";

/** The size of a tree, against the limits. The parses that make up one document share one. */
export class Tally {
  elements = 0;
  attributeLength = 0;

  add(attributes: Token.Attribute[]): void {
    this.elements++;
    for (const { name, value } of attributes) this.attributeLength += name.length + value.length;
  }

  check(): void {
    checkElementCount(this.elements);
    checkAttributeLength(this.attributeLength);
  }
}
