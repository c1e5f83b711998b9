/** The colours that products come in. */
export const COLORS = {
  chalk: "#f3eee4",
  sand: "#d9c2a0",
  ochre: "#d49f42",
  blush: "#dfab9a",
  clay: "#bb6544",
  sage: "#9aab8e",
  forest: "#41604f",
  mist: "#a3b9c4",
  ink: "#364d6b",
  charcoal: "#454443",
  oak: "#d2a66f",
  walnut: "#80563a",
} as const;

export type ColorName = keyof typeof COLORS;

export const BRASS = "#cda455";
export const BISQUE = "#d8b994";
export const LEATHER = "#9a5f36";
export const SHADOW = "#2b1c14";
export const WHITE = "#ffffff";
export const LAMPLIGHT = "#fff1c9";

/** Blends two `#rrggbb` colours: 0 gives the first and 1 the second. */
export function mix(from: string, to: string, amount: number): string {
  const channels = [1, 3, 5].map((start) => {
    const a = parseInt(from.slice(start, start + 2), 16);
    const b = parseInt(to.slice(start, start + 2), 16);
    return Math.round(a + (b - a) * amount);
  });
  return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

export const darken = (color: string, amount: number): string => mix(color, SHADOW, amount);

export const lighten = (color: string, amount: number): string => mix(color, "#fffcf5", amount);

/** A colour for stripes and stitches that shows on the given one. */
export function contrast(color: string): string {
  return parseInt(color.slice(3, 5), 16) > 215 ? COLORS.ink : COLORS.chalk;
}
