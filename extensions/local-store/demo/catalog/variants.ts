import type { ColorName } from "../art/palette";
import { text, type Text } from "../languages";
import { COLOR_NAMES, SIZE_NAMES, SIZES } from "./attributes";
import type { DemoProduct } from "./product";

export interface DemoVariant {
  sku: string;
  name: Text;
  color: ColorName;
  /** In dollars. */
  price: number;
  /** Values by attribute code. */
  selection: Record<string, string>;
}

function pricesOf({ price }: DemoProduct): { size?: Text; price: number }[] {
  if (typeof price === "number") return [{ price }];
  return SIZE_NAMES.flatMap((name) => {
    const amount = price[name];
    return amount === undefined ? [] : [{ size: SIZES[name], price: amount }];
  });
}

/** Every colour in every size, with SKUs such as `MUG-CLAY-L`. None when there is no choice. */
export function variantsOf(product: DemoProduct): DemoVariant[] {
  const variants = product.colors.flatMap((color) =>
    pricesOf(product).map(({ size, price }): DemoVariant => {
      const names = [product.name, COLOR_NAMES[color], ...(size ? [size] : [])];
      return {
        sku: `${product.sku}-${color.toUpperCase()}${size ? `-${size.en.charAt(0)}` : ""}`,
        name: text(names.map(({ en }) => en).join(", "), names.map(({ fr }) => fr).join(", ")),
        color,
        price,
        selection: { color: COLOR_NAMES[color].en, ...(size && { size: size.en }) },
      };
    }),
  );
  return variants.length > 1 ? variants : [];
}
