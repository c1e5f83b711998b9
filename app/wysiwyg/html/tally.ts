import type { Token } from "parse5";
import { MAX_ATTRIBUTE_LENGTH, MAX_ELEMENTS } from "../limits";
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

  get isOverLimit(): boolean {
    return this.elements > MAX_ELEMENTS || this.attributeLength > MAX_ATTRIBUTE_LENGTH;
  }
}
