import { textOf } from "devanture/commerce";
import { fromJson } from "../../database/json";
import type { SearchDocument, ValuesRow } from "../../database/schema";
import { descriptionHtml } from "../description";
import { isShownAttribute, isYesOrNo } from "../labels/attributes";
import { linkedSkus, valuesIn, type StoredProduct } from "../stored/products";
import { wordsOf } from "./words";

/** A term starts with where its word was found. These are stored: changing one needs a migration. */
export const IN_NAME = "n_";
export const IN_TEXT = "t_";
export const WHOLE_SKU = "s_";

export function isSearchable({ visibility }: Pick<ValuesRow, "visibility">): boolean {
  return visibility === "both" || visibility === "search";
}

/**
 * One document for each of the product's store views, with the id of its row of values. Category
 * names and the labels of facets are left out: a shop matches those in memory, in its language.
 */
export function documentsOf(product: StoredProduct): SearchDocument[] {
  if (![...product.values.values()].some(isSearchable)) return [];
  const skus = [
    product.row.sku,
    ...linkedSkus(product, "variant"),
    ...linkedSkus(product, "member"),
  ];
  const skuWords = skus.map(wordsOf);
  const markups = new Map<string | null, string>();
  const textOnce = (html: string | null): string => {
    const text = markups.get(html) ?? textOf(html ?? "");
    markups.set(html, text);
    return text;
  };

  return [...product.values.keys()].map((view) => {
    const { id, name, description, shortDescription, attributes } = valuesIn(product, [view]);
    const features = Object.entries(fromJson(attributes))
      .flatMap(([code, values]) => (isShownAttribute(code) ? values : []))
      .filter((value) => !isYesOrNo(value));
    const text = [
      ...[description, shortDescription].map((one) => textOnce(descriptionHtml(one))),
      ...features,
    ].join(" ");
    const terms = (place: string, words: string[]): string[] =>
      [...new Set(words)].map((word) => place + word);
    const wholeSkus = skuWords.map((words) => words.join(""));
    return {
      id,
      terms: [
        ...terms(IN_NAME, wordsOf(name ?? "")),
        ...terms(IN_TEXT, [...wordsOf(text), ...skuWords.flat()]),
        ...terms(WHOLE_SKU, wholeSkus),
      ],
    };
  });
}
