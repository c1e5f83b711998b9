import { stripIgnoredCharacters } from "graphql";
import type { z } from "zod";
import type { ReportedError } from "./errors";

interface Definition<Data> {
  text: string;
  /** Reads the response's `data`. */
  data: z.ZodType<Data>;
  /** The answer is the same for every shopper, so it is asked for with a GET, which Varnish keeps. */
  isPublic?: boolean;
  /** The errors that leave the rest of the answer good. */
  tolerates?(error: ReportedError): boolean;
}

/** A query or a mutation of Magento's API. */
export class Operation<Data> {
  readonly name: string;
  readonly text: string;
  readonly data: z.ZodType<Data>;
  readonly isPublic: boolean;
  readonly isWrite: boolean;
  readonly tolerates: (error: ReportedError) => boolean;

  constructor({ text, data, isPublic = false, tolerates = () => false }: Definition<Data>) {
    this.text = stripIgnoredCharacters(text);
    const [kind, name = ""] = this.text.split(/\W/, 2);
    this.name = name;
    this.isWrite = kind === "mutation";
    this.isPublic = isPublic;
    this.data = data;
    this.tolerates = tolerates;
  }
}
