import { asHTML, asText, type RichTextField } from "@prismicio/client";
import type { FieldTransformer } from "./field-transformer";

/** As a GraphQL `String`, it is its text. */
export class Title {
  readonly text: string;
  readonly html: string;

  constructor(field: RichTextField) {
    this.text = asText(field);
    this.html = asHTML(field);
  }

  toString(): string {
    return this.text;
  }

  toJSON(): string {
    return this.text;
  }
}

export class TitleTransformer implements FieldTransformer {
  transform(value: RichTextField | null | undefined): Title {
    return new Title(value ?? []);
  }
}
