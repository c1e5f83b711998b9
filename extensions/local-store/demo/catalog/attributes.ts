import type { AttributeRecord } from "../../catalog/records";
import { COLORS, type ColorName } from "../art/palette";
import { STORE_VIEWS, text, type Text } from "../languages";

export const COLOR_NAMES: Record<ColorName, Text> = {
  chalk: text("Chalk", "Craie"),
  sand: text("Sand", "Sable"),
  ochre: text("Ochre", "Ocre"),
  blush: text("Blush", "Rose poudré"),
  clay: text("Clay", "Terre cuite"),
  sage: text("Sage", "Sauge"),
  forest: text("Forest", "Sapin"),
  mist: text("Mist", "Brume"),
  ink: text("Ink", "Encre"),
  charcoal: text("Charcoal", "Anthracite"),
  oak: text("Oak", "Chêne"),
  walnut: text("Walnut", "Noyer"),
};

export const SIZE_NAMES = ["small", "medium", "large"] as const;

export type SizeName = (typeof SIZE_NAMES)[number];

export const SIZES: Record<SizeName, Text> = {
  small: text("Small", "Petit"),
  medium: text("Medium", "Moyen"),
  large: text("Large", "Grand"),
};

export const MATERIALS = {
  stoneware: text("Stoneware", "Grès"),
  porcelain: text("Porcelain", "Porcelaine"),
  glass: text("Glass", "Verre"),
  metal: text("Metal", "Métal"),
  wood: text("Wood", "Bois"),
  linen: text("Linen", "Lin"),
  cotton: text("Cotton", "Coton"),
  wool: text("Wool", "Laine"),
  fiber: text("Plant fiber", "Fibre végétale"),
};

export type MaterialName = keyof typeof MATERIALS;

function attribute(
  code: string,
  label: Text,
  values: (Text & { swatch?: string })[],
): AttributeRecord {
  const french = Object.fromEntries(values.map(({ en, fr }) => [en, fr]));
  return {
    code,
    label: label.en,
    values: values.map(({ en, swatch }) => ({ value: en, swatch })),
    storeViews: { [STORE_VIEWS.fr]: { label: label.fr, values: french } },
  };
}

export function attributeRecords(): AttributeRecord[] {
  const swatches = new Map<string, string>(Object.entries(COLORS));
  const colors = Object.entries(COLOR_NAMES).map(([color, name]) => ({
    ...name,
    swatch: swatches.get(color),
  }));
  return [
    attribute("color", text("Color", "Couleur"), colors),
    attribute("size", text("Size", "Taille"), Object.values(SIZES)),
    attribute("material", text("Material", "Matière"), Object.values(MATERIALS)),
  ];
}
