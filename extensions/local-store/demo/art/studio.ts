import type { Figure } from "./figure";
import { COLORS, type ColorName, darken } from "./palette";
import { type Frame, PORTRAIT, framed, room, sunlitRoom } from "./room";
import { at } from "./svg";

const { width: WIDTH, height: HEIGHT } = PORTRAIT;

/** The tints of the studio's wall. */
export const BACKDROPS = {
  linen: "#e9e0d2",
  stone: "#e2dfd8",
  rose: "#ebdad0",
  moss: "#d8ddcf",
  sky: "#d7dfe0",
  dusk: "#d5c5b2",
} as const;

export type Backdrop = keyof typeof BACKDROPS;

/** An object in an arrangement, and where its base is, in millimetres. Down is nearer. */
export type Placement = [figure: Figure, color: ColorName, x: number, y: number];

function place(figure: Figure, color: ColorName, x: number, y: number, scale: number): string {
  return at(x - (figure.middle ?? 0) * scale, y, figure.draw(COLORS[color]), scale);
}

/** The object alone, filling the frame. */
export function packshot(figure: Figure, color: ColorName, backdrop: Backdrop): string {
  const scale = Math.min(820 / figure.width, (figure.mount ? 1080 : 990) / figure.height);
  const height = figure.height * scale;
  const base = figure.mount ? 730 + height / 2 : Math.min(1270, 850 + height / 2);
  const horizon = figure.mount ? 1390 : base - 170;
  return framed(
    PORTRAIT,
    room(BACKDROPS[backdrop], horizon),
    place(figure, color, WIDTH / 2, base, scale),
  );
}

/** Near enough to see the weave or the grain. */
export function closeUp(figure: Figure, color: ColorName, backdrop: Backdrop): string {
  const scale = Math.min(1750 / figure.width, 2300 / figure.height);
  const base = figure.mount ? 260 + figure.height * scale : 1240;
  const x = 170 + (figure.width * scale) / 2;
  return framed(
    PORTRAIT,
    room(darken(BACKDROPS[backdrop], 0.08), figure.mount ? HEIGHT : base - 200),
    place(figure, color, x, base, scale),
  );
}

function extent(placements: Placement[]): { left: number; right: number; top: number } {
  return {
    left: Math.min(...placements.map(([{ width, middle = 0 }, , x]) => x + middle - width / 2)),
    right: Math.max(...placements.map(([{ width, middle = 0 }, , x]) => x + middle + width / 2)),
    top: Math.min(...placements.map(([{ height }, , , y]) => y - height)),
  };
}

/** Several objects as one, drawn in order. Each keeps its own colour. */
export function arrangement(...placements: Placement[]): Figure {
  const { left, right, top } = extent(placements);
  return {
    width: right - left,
    height: -top,
    middle: (left + right) / 2,
    draw: () =>
      placements.map(([figure, color, x, y]) => at(x, y, figure.draw(COLORS[color]))).join(""),
  };
}

/** Objects in the sun, low in the frame so that a title fits above them. */
export function stillLife(placements: Placement[], backdrop: Backdrop): string {
  const group = arrangement(...placements);
  const scale = Math.min(1040 / group.width, 770 / group.height);
  const base = 1270;
  const standing = placements.filter(([figure]) => !figure.mount);
  const back = Math.min(0, ...standing.map(([, , , y]) => y));
  const horizon = standing.length > 0 ? base + back * scale - 70 : 1360;
  return framed(
    PORTRAIT,
    sunlitRoom(BACKDROPS[backdrop], horizon),
    place(group, "chalk", WIDTH / 2, base, scale),
  );
}

/** The object in the sun, with a companion beside it: behind if taller, else in front. */
export function scene(
  [figure, color]: [Figure, ColorName],
  [companion, companionColor]: [Figure, ColorName],
  backdrop: Backdrop,
): string {
  const gap = (figure.width + companion.width) * 0.42;
  const depth = (figure.width + companion.width) * 0.045;
  const behind = companion.height > figure.height;
  const group = figure.mount
    ? arrangement([figure, color, 0, -companion.height - 130], [companion, companionColor, 0, 0])
    : behind
      ? arrangement([companion, companionColor, -gap, -depth], [figure, color, 0, 0])
      : arrangement([figure, color, 0, -depth], [companion, companionColor, gap, 0]);
  const scale = Math.min(980 / group.width, 1060 / group.height);
  const base = Math.min(1290, 920 + (group.height * scale) / 2);
  return framed(
    PORTRAIT,
    sunlitRoom(BACKDROPS[backdrop], base - 190),
    place(group, color, WIDTH / 2, base, scale),
  );
}

/** A frame, with where the middle of an arrangement's base goes in it, and its pixels per millimetre. */
interface Staging extends Frame {
  x: number;
  base: number;
  scale: number;
}

/** Objects in the sun, in a frame of any shape. */
export function panorama(placements: Placement[], backdrop: Backdrop, staging: Staging): string {
  const { x, base, scale } = staging;
  const group = arrangement(...placements);
  const sun = { x: x - 560, y: Math.max(-80, base - group.height * scale - 260) };
  return framed(
    staging,
    sunlitRoom(BACKDROPS[backdrop], base - 130, staging, sun),
    place(group, "chalk", x, base, scale),
  );
}
