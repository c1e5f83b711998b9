import { ball } from "./light";
import { darken, lighten } from "./palette";
import { across, at, fill, noise, spread, stroke } from "./svg";

/** A leaf that points up from the origin. */
export function leaf(length: number, width: number, color: string): string {
  const d = `M0 0C${-width * 0.8} ${-length * 0.15} ${-width * 0.6} ${-length * 0.75} 0 ${-length}C${width * 0.6} ${-length * 0.75} ${width * 0.8} ${-length * 0.15} 0 0Z`;
  const halves = across(
    [0, lighten(color, 0.2)],
    [0.48, lighten(color, 0.04)],
    [0.52, darken(color, 0.2)],
    [1, color],
  );
  return fill(d, halves) + stroke(`M0 0V${-length * 0.9}`, lighten(color, 0.45), length / 75, 0.7);
}

/** A stem that rises from the origin and bends sideways, with something growing at each node. */
function stem(
  length: number,
  bend: number,
  nodes: number,
  grow: (index: number) => string,
): string {
  return (
    stroke(`M0 0Q0 ${-length / 2} ${bend} ${-length}`, "#6f6144", length / 95) +
    spread(nodes, 0.3, 1, (k, index) => {
      const splay =
        index === nodes - 1 ? 0 : (index % 2 ? 1 : -1) * (34 + noise(index + length) * 22);
      return at(
        bend * k * k,
        -length * k,
        grow(index),
        1 - k * 0.25,
        (bend / length) * k * 90 + splay,
      );
    })
  );
}

export function oliveBranch(length: number, bend: number): string {
  return stem(length, bend, 11, (index) =>
    leaf(length * 0.27, length * 0.065, index % 3 ? "#6f8460" : "#93a37f"),
  );
}

export function berryBranch(length: number, bend: number, color: string): string {
  const stalk = length * 0.13;
  return stem(
    length,
    bend,
    9,
    () =>
      stroke(`M0 0V${-stalk}`, "#6f6144", length / 150) + ball(0, -stalk, length * 0.033, color),
  );
}
