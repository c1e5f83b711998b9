import { fromJson } from "../../database/json";
import type { ValuesRow } from "../../database/schema";
import { isColour, isIdentifier, isShownAttribute } from "../labels/attributes";
import type { RecordType, Visibility } from "../records";
import { PARENT_TYPES, valuesIn } from "../stored/products";
import { childrenIn, type Child, type Family } from "./family";
import { photosOf } from "./images";
import { ownOffer, parentOffer, type Offer } from "./offer";
import type { AttributeValue, ValueTable } from "./value-table";
import { packVariants, type Variants } from "./variants";

/** Longer values are sentences, which nobody filters by. */
const MAX_VALUE_LENGTH = 60;

export interface EntryOption {
  code: string;
  label: string | undefined;
  values: AttributeValue[];
  /** For a colour: the path of each value's photo, in the order of `values`. */
  photos: (string | undefined)[] | undefined;
}

/** What stays in memory of a product that a shop shows: enough to list it without a query. */
export interface Entry extends Offer {
  id: number;
  /** The id of its search document. */
  documentId: number;
  position: number;
  sku: string;
  type: RecordType;
  visibility: Visibility;
  name: string;
  urlKey: string;
  imagePath: string | null;
  imageLabel: string | null;
  categoryIds: readonly number[];
  /** Of its variants' options first, then of its own attributes. */
  valueIds: readonly number[];
  options: readonly EntryOption[];
  /** Null unless it is configurable or grouped. */
  variants: Variants | null;
}

const NO_OPTIONS: readonly EntryOption[] = [];

function photoOfValue(children: Child[], code: string, value: string): string | undefined {
  for (const { selection, row } of children) {
    const photo = selection.get(code) === value && photosOf(row)[0];
    if (photo) return photo.path;
  }
  return undefined;
}

function optionsOf(
  { product }: Family,
  children: Child[],
  table: ValueTable,
): readonly EntryOption[] {
  const codes = [...(children[0]?.selection.keys() ?? [])];
  if (codes.length === 0) return NO_OPTIONS;
  const labels = new Map(Object.entries(fromJson(product.row.optionLabels)));
  return codes.map((code) => {
    const values = new Set(children.flatMap(({ selection }) => selection.get(code) ?? []));
    return {
      code,
      label: labels.get(code),
      values: [...values].map((value) => table.add(code, value)),
      photos: isColour(code)
        ? [...values].map((value) => photoOfValue(children, code, value))
        : undefined,
    };
  });
}

function valueIdsOf(
  { attributes }: ValuesRow,
  options: readonly EntryOption[],
  table: ValueTable,
): number[] {
  const ids = new Set(options.flatMap(({ values }) => values.map(({ id }) => id)));
  for (const [code, values] of Object.entries(fromJson(attributes))) {
    if (options.some((option) => option.code === code)) continue;
    if (!table.byCode.has(code) && (!isShownAttribute(code) || isIdentifier(code))) continue;
    for (const value of values) {
      if (value.length <= MAX_VALUE_LENGTH) ids.add(table.add(code, value).id);
    }
  }
  return [...ids];
}

/** Null when the shop doesn't show the product, or has nothing of it to sell. */
export function entryOf(
  family: Family,
  views: readonly string[],
  minute: number,
  table: ValueTable,
): Entry | null {
  const { row } = family.product;
  const values = valuesIn(family.product, views);
  const visibility = values.visibility ?? "both";
  if (!values.enabled || visibility === "none") return null;

  const children = childrenIn(family, views, minute);
  const offer = PARENT_TYPES.includes(row.type)
    ? parentOffer(
        row,
        children.map((child) => child.offer),
      )
    : ownOffer(row, values, minute);
  if (!offer) return null;

  const options = optionsOf(family, children, table);
  const codes = options.map(({ code }) => code);
  const photo = photosOf(row)[0] ?? children.flatMap((child) => photosOf(child.row))[0];
  // Every field is spelt out: V8 stores a literal's fields in the object, and a spread's beside it.
  return {
    id: row.id,
    documentId: values.id,
    position: row.position,
    sku: row.sku,
    type: row.type,
    visibility,
    name: values.name ?? row.sku,
    urlKey: values.urlKey ?? row.sku,
    imagePath: photo?.path ?? null,
    imageLabel: photo?.label ?? null,
    categoryIds: fromJson(row.categoryIds),
    valueIds: valueIdsOf(values, options, table),
    options,
    variants: packVariants(children, codes, row.inStock === 1, table),
    final: offer.final,
    regular: offer.regular,
    from: offer.from,
    taxClass: offer.taxClass,
    inStock: offer.inStock,
    quantity: offer.quantity,
    changesAt: offer.changesAt,
  };
}
