import type { Point } from "./svg";

/** How flat a horizontal circle looks: the camera is a little above the table. */
export const TILT = 0.2;

const between = (a: Point, b: Point, k: number): Point => [
  a[0] + (b[0] - a[0]) * k,
  a[1] + (b[1] - a[1]) * k,
];

function cutCorners(points: Point[]): Point[] {
  const cut = points.flatMap((point, index) => {
    const next = points[index + 1];
    return next ? [between(point, next, 0.25), between(point, next, 0.75)] : [];
  });
  return [...points.slice(0, 1), ...cut, ...points.slice(-1)];
}

/**
 * Reads `"radius,height radius,height …"`, from the foot up, as the control points of a smooth
 * curve. A point written twice is a corner.
 */
export function parseProfile(text: string): Point[] {
  let points = text.split(" ").map((pair): Point => {
    const [radius = 0, height = 0] = pair.split(",").map(Number);
    return [radius, height];
  });
  while (points.length < 160) points = cutCorners(points);
  return points;
}

export function radiusAt(rings: Point[], height: number): number {
  return (rings.find((ring) => ring[1] >= height) ?? rings.at(-1))?.[0] ?? 0;
}

/** Drops the points that lie within `tolerance` of the line between their kept neighbours. */
function simplify(points: Point[], tolerance: number): Point[] {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || points.length < 3) return points;
  const [dx, dy] = [last[0] - first[0], last[1] - first[1]];
  const distances = points.map(([x, y]) => Math.abs(dy * (x - first[0]) - dx * (y - first[1])));
  const largest = Math.max(...distances);
  if (largest <= tolerance * Math.hypot(dx, dy)) return [first, last];
  const split = distances.indexOf(largest);
  return [
    ...simplify(points.slice(0, split + 1), tolerance),
    ...simplify(points.slice(split), tolerance).slice(1),
  ];
}

/** The right edge of the turned shape as the camera sees it, from top to bottom. */
export function outlineOf(rings: Point[]): Point[] {
  const top = Math.min(...rings.map(([radius, height]) => -height - radius * TILT));
  const bottom = Math.max(...rings.map(([radius, height]) => -height + radius * TILT));
  const steps = 200;
  const edge = Array.from({ length: steps + 1 }, (_, step): Point => {
    const y = top + ((bottom - top) * (1 - Math.cos((Math.PI * step) / steps))) / 2;
    let widest = 0;
    for (const ring of rings) {
      const depth = (y + ring[1]) / TILT;
      widest = Math.max(widest, ring[0] * ring[0] - depth * depth);
    }
    return [Math.sqrt(widest), y];
  });
  return simplify(edge, (bottom - top) / 2500);
}
