import { remembered } from "../art/figure";
import type { ColorName } from "../art/palette";
import { closeUp, packshot, scene, type Backdrop } from "../art/studio";
import { picture, type Picture } from "../pictures";
import type { MaterialName } from "./attributes";
import type { DemoProduct } from "./product";

/** For each colour, a wall against which it stands out. */
const BACKDROP_FOR: Record<ColorName, Backdrop> = {
  chalk: "dusk",
  sand: "moss",
  ochre: "stone",
  blush: "stone",
  clay: "linen",
  sage: "linen",
  forest: "rose",
  mist: "linen",
  ink: "sky",
  charcoal: "linen",
  oak: "moss",
  walnut: "stone",
};

const TEXTURED: (MaterialName | undefined)[] = ["stoneware", "linen", "cotton", "wool", "fiber"];

/** The product alone, then in a room, then from close by if it has a texture to show. */
export function galleryOf(product: DemoProduct, color: ColorName): Picture[] {
  const { sku, figure, companion, material } = product;
  const name = `products/${sku.toLowerCase()}-${color}`;
  const backdrop = BACKDROP_FOR[color];
  // Listings show the first colour, many products at a time, so that one is rendered in advance.
  const extension = color === product.colors[0] ? "jpg" : "svg";
  const gallery = [
    picture(`${name}.${extension}`, () => packshot(figure, color, backdrop)),
    picture(`${name}-room.svg`, () => scene([figure, color], companion, backdrop)),
  ];
  if (product.members || !TEXTURED.includes(material)) return gallery;
  return [...gallery, picture(`${name}-detail.svg`, () => closeUp(figure, color, backdrop))];
}

export function productPictures(product: DemoProduct): Picture[] {
  const [companion, companionColor] = product.companion;
  const subject: DemoProduct = {
    ...product,
    figure: remembered(product.figure),
    companion: [remembered(companion), companionColor],
  };
  return product.colors.flatMap((color) => galleryOf(subject, color));
}
