import { SHADOW, darken, lighten } from "./palette";
import { at, box, down, fill, polyline, spread } from "./svg";

/** In pixels. */
export interface Frame {
  width: number;
  height: number;
}

export const PORTRAIT: Frame = { width: 1200, height: 1500 };

export function framed({ width, height }: Frame, ...layers: string[]): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${layers.join("")}</svg>`;
}

// Walls are flat: a faint gradient over so large an area turns into bands once it is compressed.
export function room(wall: string, horizon: number): string {
  const { width, height } = PORTRAIT;
  const floor = down([0, wall], [0.1, lighten(wall, 0.3)], [1, lighten(wall, 0.55)]);
  return (
    fill(box(0, 0, width, horizon + 1), lighten(wall, 0.24)) +
    fill(box(0, horizon - 160, width, 160), down([0, SHADOW, 0], [1, SHADOW, 0.045])) +
    fill(box(0, horizon, width, height), floor)
  );
}

function pane(x: number, y: number, inset: number): string {
  const [left, right, top, bottom] = [x + inset, x + 300 - inset, y + inset, y + 380 - inset];
  const slant = (edge: number): number => edge * 0.34;
  return `${polyline([
    [left, top + slant(left)],
    [right, top + slant(right)],
    [right, bottom + slant(right)],
    [left, bottom + slant(left)],
  ])}Z`;
}

function windowLight(): string {
  const panes = (inset: number): string =>
    [90, 404].map((x) => pane(x, 20, inset) + pane(x, 414, inset)).join("");
  return spread(6, 0, 18, (inset) => fill(panes(inset), "#fff6e0", 0.075));
}

/** A deeper wall, with the sun falling on it through a window. */
export function sunlitRoom(
  tint: string,
  horizon: number,
  { width, height }: Frame = PORTRAIT,
  sun = { x: 0, y: 0 },
): string {
  const wall = darken(tint, 0.09);
  return (
    fill(box(0, 0, width, horizon + 1), lighten(wall, 0.08)) +
    at(sun.x, sun.y, windowLight()) +
    fill(box(0, horizon, width, height), down([0, "#dccfbc"], [0.12, "#e9dfd0"], [1, "#f3ece1"]))
  );
}
