import { rounded } from "./light";
import { SHADOW, WHITE } from "./palette";
import { type Point, across, box, clip, fill, noise, polyline, spread, stroke } from "./svg";

/** The left, top, width and height of an area. */
export type Bounds = [x: number, y: number, width: number, height: number];

/** Wood grain over an area, for the caller to clip. */
export function grain(
  x: number,
  y: number,
  width: number,
  height: number,
  upright: boolean,
): string {
  const [along, side] = upright ? [height, width] : [width, height];
  return spread(26, 0, 1, (offset, line) => {
    const points = Array.from({ length: 19 }, (_, step): Point => {
      const k = step / 18;
      const drift = Math.sin(k * 5 + offset * 4) * 0.03 + Math.sin(k * 11 + offset * 9) * 0.008;
      const position = (offset + drift + noise(line) * 0.03) * side;
      return upright ? [x + position, y + k * along] : [x + k * along, y + position];
    });
    return stroke(
      polyline(points),
      "#4a2810",
      side * (0.003 + noise(line + 40) ** 2 * 0.014),
      0.06 + noise(line + 80) * 0.13,
    );
  });
}

export function plank(d: string, bounds: Bounds, color: string): string {
  const light = across([0, WHITE, 0.14], [0.45, WHITE, 0], [0.5, SHADOW, 0], [1, SHADOW, 0.14]);
  return fill(d, color) + clip(d, grain(...bounds, bounds[3] > bounds[2])) + fill(d, light);
}

/** Uneven threads, as in linen. */
function weave([x, y, width, height]: Bounds): string {
  const pitch = Math.max(width, height) / 105;
  const thickness = (seed: number): number => pitch * (0.15 + noise(seed) * 0.4);
  const warp = spread(Math.round(width / pitch), x, x + width, (left, seed) =>
    box(left, y, thickness(seed), height),
  );
  const weft = spread(Math.round(height / pitch), y, y + height, (top, seed) =>
    box(x, top, width, thickness(seed + 200)),
  );
  return fill(warp, SHADOW, 0.055) + fill(weft, WHITE, 0.09);
}

/** Woven cloth cut to a shape, with its pattern and folds laid over the colour. */
export function cloth(d: string, bounds: Bounds, color: string, ...layers: string[]): string {
  const light = across([0, WHITE, 0.1], [0.4, WHITE, 0], [0.5, SHADOW, 0], [1, SHADOW, 0.13]);
  return fill(d, color) + clip(d, ...layers, weave(bounds), fill(box(...bounds), light));
}

/** The same, plumped up with a filling. */
export function padded(d: string, bounds: Bounds, color: string, ...layers: string[]): string {
  const depth = Math.min(bounds[2], bounds[3]) * 0.22;
  const edge = spread(9, 0.1, 1, (k) => stroke(d, SHADOW, depth * k * k, 0.018));
  return rounded(d, color) + clip(d, ...layers, weave(bounds), edge);
}
