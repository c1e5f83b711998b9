import { LAMPLIGHT, SHADOW, darken, lighten } from "./palette";
import { at, fill, oval, radial, spotlit, spread, stroke } from "./svg";

// Light comes from the upper left. Soft edges are gradients or stacks of faint shapes, because a
// blur filter costs more than all the rest of a picture.

/** A spot that fades to nothing at its edge. */
export function haze(
  x: number,
  y: number,
  rx: number,
  ry: number,
  color: string,
  opacity: number,
): string {
  const fade = radial(
    [0, color, 1],
    [0.3, color, 0.78],
    [0.6, color, 0.3],
    [0.82, color, 0.07],
    [1, color, 0],
  );
  return fill(oval(x, y, rx, ry), fade, opacity);
}

export function glow(x: number, y: number, radius: number): string {
  return haze(x, y, radius, radius, LAMPLIGHT, 0.8);
}

/** The shadow on the floor of something whose base has radius `foot` and whose body `body`. */
export function shadow(foot: number, body = foot): string {
  return (
    haze(body * 0.62, -body * 0.02, body * 1.5, body * 0.33, SHADOW, 0.3) +
    spread(8, 1, 1.2, (k) =>
      fill(oval(foot * (k - 1) * 0.5, foot * 0.015, foot * k, foot * 0.2 * k), SHADOW, 0.06),
    )
  );
}

/** The shadow of a flat shape on what is just behind it. */
export function dropShadow(d: string, depth: number): string {
  return spread(7, 0.15, 1, (k) => at(depth * k, depth * k * 0.9, fill(d, SHADOW, 0.028)));
}

/** A line that is blurred across its width: a fold, or a sheen. */
export function softLine(d: string, color: string, width: number, opacity: number): string {
  return spread(6, 0.15, 1, (k) => stroke(d, color, width * k, opacity / 6));
}

/** A round rod along a path: a handle, a leg, a stem. */
export function tube(d: string, color: string, width: number): string {
  return spread(6, 0, 1, (k) => {
    const tone = k < 0.5 ? darken(color, 0.3 - k * 0.6) : lighten(color, (k - 0.5) * 0.4);
    return at(-width * k * 0.13, -width * k * 0.13, stroke(d, tone, width * (1 - k * 0.8)));
  });
}

/** Fills a shape as if it were rounded. */
export function rounded(d: string, color: string): string {
  return fill(
    d,
    spotlit(
      [0, lighten(color, 0.32)],
      [0.4, color],
      [0.85, darken(color, 0.3)],
      [1, darken(color, 0.34)],
    ),
  );
}

export function ball(x: number, y: number, radius: number, color: string): string {
  return rounded(oval(x, y, radius), color);
}
