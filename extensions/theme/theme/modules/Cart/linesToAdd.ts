import type { FormValues } from "theme/components/forms/formValues";
import { itemsToAdd, readQuantity } from "theme/modules/Cart/cartForms";
import type { NewLine } from "theme/modules/Cart/predictCart";
import type { Offer } from "theme/modules/Product/offer";
import type { ProductDetailsFragment } from "~/graphql/graphql";

export type ProductToAdd = Pick<
  ProductDetailsFragment,
  "sku" | "name" | "path" | "options" | "members"
> &
  Partial<Pick<ProductDetailsFragment, "quantityRule">>;

function chosenOptions({ options }: ProductToAdd, { variant }: Offer): NewLine["options"] {
  return options.flatMap(({ code, label, values }) => {
    const chosen = variant?.selection.find((choice) => choice.code === code)?.value;
    const value = values.find((candidate) => candidate.value === chosen)?.label;
    return value ? { label, value } : [];
  });
}

/** The lines that the form should add. None if the server is likely to refuse a quantity. */
export default function linesToAdd(
  product: ProductToAdd,
  offer: Offer,
  values: FormValues,
): NewLine[] {
  const lines: NewLine[] = [];
  for (const item of itemsToAdd(values)) {
    const quantity = readQuantity(item.quantity || "0");
    if (quantity === undefined) return [];
    if (quantity === 0) continue;
    const member = product.members.find(({ sku }) => sku === item.childSku);
    const { quantityRule } = member ?? offer.variant ?? product;
    const { min = 1, max = quantity, step = 1 } = quantityRule ?? {};
    if (quantity < min || quantity > max || quantity % step > 0) return [];
    lines.push({
      sku: item.childSku ?? item.sku,
      name: (member ?? product).name,
      path: product.path,
      image: member?.image ?? offer.gallery[0] ?? null,
      options: chosenOptions(product, offer),
      unitPrice: (member ?? offer).price.final,
      quantity,
      quantityRule,
    });
  }
  return lines;
}
