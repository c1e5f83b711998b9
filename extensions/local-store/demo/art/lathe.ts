import { haze, softLine } from "./light";
import { SHADOW, WHITE, darken, lighten } from "./palette";
import { TILT, outlineOf, parseProfile, radiusAt } from "./profile";
import {
  type Point,
  across,
  box,
  clip,
  down,
  fill,
  noise,
  oval,
  polyline,
  round,
  spread,
  stroke,
} from "./svg";
import { grain } from "./texture";

export interface Finish {
  /** Open at the top, with this colour inside. */
  inside?: string;
  /** What it is filled with. */
  liquid?: string;
  rim?: string;
  /** Colours painted round it, each as `[from height, to height, colour]`. */
  bands?: [number, number, string][];
  /** How many vertical ribs show. */
  flutes?: number;
  /** How many horizontal ridges show. */
  ridges?: number;
  surface?: "gloss" | "speckled" | "wood" | "lit";
}

interface Shape {
  rings: Point[];
  outline: Point[];
  radius: number;
  height: number;
}

const shapes = new Map<string, Shape>();

function shapeOf(profile: string): Shape {
  const known = shapes.get(profile);
  if (known) return known;
  const rings = parseProfile(profile);
  const radius = Math.max(...rings.map((ring) => ring[0]));
  const shape = { rings, outline: outlineOf(rings), radius, height: rings.at(-1)?.[1] ?? 0 };
  shapes.set(profile, shape);
  return shape;
}

/** The part of the shape between two fractions of its width, from -1 (left) to 1 (right). */
function strip({ outline }: Shape, from: number, to: number): string {
  const side = (k: number): Point[] => outline.map(([x, y]) => [x * k, y]);
  return `${polyline([...side(from), ...side(to).reverse()])}Z`;
}

function frontArc({ rings }: Shape, height: number): string {
  const r = round(radiusAt(rings, height) + 0.4);
  return `M${-r} ${round(-height)}A${r} ${round(r * TILT)} 0 0 0 ${r} ${round(-height)}`;
}

function meridian({ rings }: Shape, angle: number, from = 0, to = 1): string {
  const part = rings
    .slice(rings.length * from, rings.length * to)
    .filter((_, index) => index % 5 === 0);
  return polyline(part.map(([r, h]) => [r * Math.sin(angle), -h + r * Math.cos(angle) * TILT]));
}

function band(shape: Shape, [from, to, color]: [number, number, string]): string {
  const [low, high] = [radiusAt(shape.rings, from), radiusAt(shape.rings, to)];
  const far = shape.radius + 1;
  const lower =
    from > 0
      ? `V${-from}H${-low}A${low} ${low * TILT} 0 0 0 ${low} ${-from}H${far}`
      : `V${far}H${far}`;
  return fill(
    `M${-far} ${-to}${lower}V${-to}H${high}A${high} ${high * TILT} 0 0 1 ${-high} ${-to}Z`,
    color,
  );
}

function decoration(shape: Shape, color: string, finish: Finish): string {
  const { radius, height } = shape;
  const { bands = [], flutes = 0, ridges = 0, surface } = finish;
  const pitch = Math.PI / Math.max(flutes, 1);
  const gap = height / Math.max(ridges, 1);
  const speck = (seed: number): string =>
    oval(
      (noise(seed) * 2 - 1) * radius,
      radius * TILT - noise(seed + 0.5) * (height + radius * TILT),
      (radius + height) * (0.0008 + noise(seed + 0.7) ** 3 * 0.003),
    );
  return [
    ...bands.map((each) => band(shape, each)),
    spread(
      flutes,
      -1.5,
      1.5,
      (angle) =>
        stroke(meridian(shape, angle), SHADOW, radius * pitch * 0.3 * Math.cos(angle), 0.13) +
        stroke(
          meridian(shape, angle + pitch * 0.3),
          WHITE,
          radius * pitch * 0.2 * Math.cos(angle),
          0.16,
        ),
    ),
    spread(
      ridges,
      gap / 2,
      height - gap / 2,
      (level) =>
        stroke(frontArc(shape, level), SHADOW, gap * 0.16, 0.12) +
        stroke(frontArc(shape, level - gap * 0.2), WHITE, gap * 0.18, 0.14),
    ),
    surface === "speckled" ? fill(spread(240, 1, 240, speck), darken(color, 0.7), 0.45) : "",
    surface === "wood"
      ? grain(
          -radius,
          -height - radius * TILT,
          radius * 2,
          height + radius * TILT * 2,
          height > radius * 2,
        )
      : "",
  ].join("");
}

function shading(shape: Shape, { surface }: Finish): string {
  const { radius, height } = shape;
  const whole = strip(shape, -1, 1);
  if (surface === "lit") {
    return spread(14, 0.2, 0.97, (k) =>
      fill(strip(shape, k, 1) + strip(shape, -1, -k), "#b9742a", 0.022),
    );
  }
  return [
    spread(26, 0, 1, (k) => fill(strip(shape, -0.2 + 1.06 * k ** 0.75, 1), SHADOW, 0.016)),
    spread(6, 0.87, 0.98, (k) => fill(strip(shape, k, 1), "#ffeedd", 0.02)),
    spread(7, -0.97, -0.74, (k) => fill(strip(shape, -1, k), SHADOW, 0.016)),
    spread(12, 0.04, 0.42, (k) => fill(strip(shape, -0.46 - k, -0.46 + k * 1.2), WHITE, 0.014)),
    fill(whole, down([0, WHITE, 0.1], [0.4, WHITE, 0], [0.55, SHADOW, 0], [1, SHADOW, 0.2])),
    surface === "gloss"
      ? softLine(
          meridian(shape, -0.62, 0.36, 0.8),
          WHITE,
          Math.min(radius * 0.15, height * 0.15),
          0.5,
        )
      : "",
  ].join("");
}

function top({ rings, height }: Shape, color: string, finish: Finish): string {
  const radius = rings.at(-1)?.[0] ?? 0;
  const disc = oval(0, -height, radius, radius * TILT);
  const { inside, liquid, rim = lighten(color, 0.3) } = finish;
  if (!inside) {
    const wood =
      finish.surface === "wood"
        ? clip(disc, grain(-radius, -height - radius * TILT, radius * 2, radius * TILT * 2, false))
        : "";
    return fill(disc, across([0, lighten(color, 0.24)], [1, lighten(color, 0.04)])) + wood;
  }
  const wall = Math.min(3, radius * 0.07);
  const level = -height + radius * 0.13;
  return [
    fill(
      disc,
      across(
        [0, darken(inside, 0.42)],
        [0.45, darken(inside, 0.18)],
        [0.85, inside],
        [1, darken(inside, 0.06)],
      ),
    ),
    clip(
      disc,
      liquid
        ? fill(
            oval(0, level, radius * 0.95, radius * TILT),
            across([0, darken(liquid, 0.4)], [1, liquid]),
          )
        : haze(0, -height + radius * TILT * 1.2, radius, radius * TILT * 1.4, SHADOW, 0.2),
    ),
    stroke(disc, rim, wall),
  ].join("");
}

/** A shape turned on a wheel, shaded. See `parseProfile` for the profile. */
export function lathe(profile: string, color: string, finish: Finish = {}): string {
  const shape = shapeOf(profile);
  const whole = strip(shape, -1, 1);
  const marks = decoration(shape, color, finish);
  return (
    fill(whole, color) +
    (marks && clip(whole, marks)) +
    shading(shape, finish) +
    top(shape, color, finish)
  );
}

/** The same in glass, holding a drink between two heights. */
export function glass(
  profile: string,
  tint: string,
  drink?: [number, number, string],
  flutes = 0,
): string {
  const shape = shapeOf(profile);
  const whole = strip(shape, -1, 1);
  const lip = radiusAt(shape.rings, shape.height);
  const mouth = oval(0, -shape.height, lip, lip * TILT);
  const line = shape.height / 170;
  let contents = "";
  if (drink) {
    const [from, to, color] = drink;
    const r = radiusAt(shape.rings, to);
    contents =
      clip(
        strip(shape, -0.95, 0.95),
        fill(
          box(-shape.radius, -to, shape.radius * 2, to - from),
          down([0, color, 0.9], [1, darken(color, 0.2), 0.9]),
        ),
      ) + fill(oval(0, -to, r * 0.95, r * TILT), lighten(color, 0.25));
  }
  return [
    fill(whole, tint, 0.28),
    contents,
    spread(9, 0.55, 0.96, (k) =>
      fill(strip(shape, k, 1) + strip(shape, -1, -k), darken(tint, 0.3), 0.055),
    ),
    clip(whole, decoration(shape, tint, { flutes })),
    stroke(whole, darken(tint, 0.3), line, 0.5),
    softLine(meridian(shape, -0.75, 0.45, 0.92), WHITE, shape.radius * 0.16, 0.9),
    softLine(meridian(shape, 1, 0.45, 0.85), WHITE, shape.radius * 0.06, 0.6),
    stroke(mouth, lighten(tint, 0.75), line * 1.6, 0.9),
  ].join("");
}
