import type { LinkKind } from "../../database/schema";
import type { ProductRecord } from "../records";
import { CHILD_KINDS, PARENT_TYPES } from "../stored/products";
import { rowOf, type Draft } from "./draft";

const FIELDS: Record<LinkKind, keyof ProductRecord> = {
  variant: "variants",
  member: "members",
  related: "relatedSkus",
  upsell: "upsellSkus",
  crossSell: "crossSellSkus",
};

/** Runs once every record is in, so that a parent may come before its children. */
export async function checkLinks(draft: Draft): Promise<void> {
  const { errors, warnings } = draft.report;
  const faulty = await draft.trx
    .selectFrom("productLinks as link")
    .innerJoin("products as owner", "owner.id", "link.productId")
    .leftJoin("products as target", "target.sku", "link.targetSku")
    .where((eb) =>
      eb("target.id", "is", null).or(
        eb("link.kind", "in", CHILD_KINDS).and("target.type", "in", PARENT_TYPES),
      ),
    )
    .select(["owner.sku", "link.kind", "link.targetSku", "target.type"])
    .orderBy("link.position")
    .orderBy("link.productId")
    .orderBy("link.kind")
    .execute();

  for (const { sku, kind, targetSku, type } of faulty) {
    const row = rowOf(draft, sku);
    const field = FIELDS[kind];
    if (type !== null) {
      const message =
        `"${targetSku}" is a ${type} product, so it can't be a ${kind} of "${sku}". ` +
        "Make it simple or virtual, or take it off the list.";
      if (row === undefined)
        errors.push({ row: rowOf(draft, targetSku) ?? 0, field: "type", message });
      else errors.push({ row, field, message });
    } else if (row !== undefined && CHILD_KINDS.includes(kind)) {
      const message = `the ${kind} "${targetSku}" does not exist. Add a row for it, or take it off the list.`;
      errors.push({ row, field, message });
    } else if (row !== undefined) {
      const message = `"${targetSku}" does not exist, and won't be shown until it is imported.`;
      warnings.push({ row, field, message });
    }
  }
}
