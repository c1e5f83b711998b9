import { filter, type Ordering } from "@prismicio/client";
import { GraphQLError } from "graphql";
import type { Search } from "./api/edition";

/** Prismic would silently give no more. */
export const LARGEST_PAGE = 100;

/** Enough for any search, and short enough for the URLs that Prismic accepts. */
const LONGEST_SEARCH = 100;

/** The numbers often come from a query's arguments, so its author is told. */
function check(isRight: boolean, message: string): void {
  if (!isRight) throw new GraphQLError(message, { extensions: { code: "BAD_USER_INPUT" } });
}

/** Which documents `loadList` gives. Each method returns the query. */
export class ListQuery {
  readonly pageSize: number;
  readonly page: number;
  readonly #filters: string[] = [];
  readonly #orderings: Ordering[] = [];

  constructor(pageSize: number, page?: number | null) {
    this.pageSize = pageSize;
    this.page = page ?? 1;
    check(
      Number.isInteger(pageSize) && pageSize >= 1 && pageSize <= LARGEST_PAGE,
      `A page holds from 1 to ${LARGEST_PAGE} documents, not ${pageSize}.`,
    );
    check(
      Number.isSafeInteger(this.page) && this.page >= 1,
      `Pages are numbered from 1, so there is no page ${page}.`,
    );
  }

  type(typeIdentifier: string): this {
    return this.addPredicate(filter.at("document.type", typeIdentifier));
  }

  /** @param field Such as `document.last_publication_date` or `my.faq.question`. */
  sortBy(field: string, direction: "asc" | "desc" = "asc"): this {
    check(/^[\w.-]+$/.test(field), `"${field}" is not a field to sort by.`);
    check(/^(asc|desc)$/i.test(direction), `Sort by "asc" or "desc", not "${direction}".`);
    this.#orderings.push({ field, direction: /desc/i.test(direction) ? "desc" : "asc" });
    return this;
  }

  /** Keeps the documents that hold all of these words. */
  search(text: string): this {
    // A quote or a backslash could end the predicate's string.
    const plain = text.replace(/["\\\p{Cc}\s]+/gu, " ").trim();
    const words = [...plain].slice(0, LONGEST_SEARCH).join("");
    return words ? this.addPredicate(filter.fulltext("document", words)) : this;
  }

  /** @param predicate Made with `filter` from @prismicio/client. */
  addPredicate(predicate: string): this {
    this.#filters.push(predicate);
    return this;
  }

  toSearch(): Search {
    const { page, pageSize } = this;
    const orderings = this.#orderings.length > 0 ? this.#orderings : undefined;
    return { filters: this.#filters, orderings, page, pageSize };
  }
}
