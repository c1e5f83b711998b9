export type Point = readonly [x: number, y: number];

export type Stop = readonly [offset: number, color: string, opacity?: number];

interface Gradient {
  tag: "linearGradient" | "radialGradient";
  geometry: string;
  stops: Stop[];
}

export type Paint = string | Gradient;

let lastId = 0;

export const round = (value: number): number => Math.round(value * 100) / 100;

export function across(...stops: Stop[]): Paint {
  return { tag: "linearGradient", geometry: "", stops };
}

export function down(...stops: Stop[]): Paint {
  return { tag: "linearGradient", geometry: 'x2="0" y2="1"', stops };
}

export function radial(...stops: Stop[]): Paint {
  return { tag: "radialGradient", geometry: "", stops };
}

/** A radial gradient centred where the studio's light falls on a round thing: up and to the left. */
export function spotlit(...stops: Stop[]): Paint {
  return { tag: "radialGradient", geometry: 'cx=".36" cy=".3" r=".78"', stops };
}

function painted(paint: Paint, element: (value: string) => string): string {
  if (typeof paint === "string") return element(paint);
  const id = `g${++lastId}`;
  const stops = paint.stops.map(
    ([offset, color, opacity = 1]) =>
      `<stop offset="${offset}" stop-color="${color}" stop-opacity="${opacity}"/>`,
  );
  const definition = `<${paint.tag} id="${id}" ${paint.geometry}>${stops.join("")}</${paint.tag}>`;
  return definition + element(`url(#${id})`);
}

export function fill(d: string, paint: Paint, opacity = 1): string {
  return painted(paint, (value) => `<path d="${d}" fill="${value}" fill-opacity="${opacity}"/>`);
}

export function stroke(d: string, color: string, width: number, opacity = 1): string {
  return `<path d="${d}" fill="none" stroke="${color}" stroke-width="${round(width)}" stroke-opacity="${opacity}" stroke-linecap="round" stroke-linejoin="round"/>`;
}

export function oval(x: number, y: number, rx: number, ry = rx): string {
  const arc = `a${round(rx)} ${round(ry)} 0 1 0`;
  return `M${round(x - rx)} ${round(y)}${arc} ${round(2 * rx)} 0${arc} ${round(-2 * rx)} 0Z`;
}

export function box(x: number, y: number, width: number, height: number, radius = 0): string {
  if (radius === 0) return `M${round(x)} ${round(y)}h${width}v${height}h${-width}Z`;
  const [r, w, h] = [radius, width - 2 * radius, height - 2 * radius];
  const arc = `a${r} ${r} 0 0 1`;
  return `M${x + r} ${y}h${w}${arc} ${r} ${r}v${h}${arc} ${-r} ${r}h${-w}${arc} ${-r} ${-r}v${-h}${arc} ${r} ${-r}Z`;
}

export function polyline(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${round(x)} ${round(y)}`).join(" ")}`;
}

export function at(x: number, y: number, content: string, scale = 1, degrees = 0): string {
  return `<g transform="translate(${round(x)} ${round(y)}) scale(${scale}) rotate(${round(degrees)})">${content}</g>`;
}

export function clip(d: string, ...content: string[]): string {
  const id = `c${++lastId}`;
  return `<clipPath id="${id}"><path d="${d}"/></clipPath><g clip-path="url(#${id})">${content.join("")}</g>`;
}

/** Calls `draw` with evenly spaced values from `from` to `to`, both included. */
export function spread(
  count: number,
  from: number,
  to: number,
  draw: (value: number, index: number) => string,
): string {
  const step = (to - from) / Math.max(count - 1, 1);
  return Array.from({ length: count }, (_, index) => draw(from + step * index, index)).join("");
}

/** Looks random, in [0, 1), but is a function of its seed, so a picture is the same everywhere. */
export function noise(seed: number): number {
  const value = Math.sin(seed * 127.1 + 311.7) * 43758.5453;
  return value - Math.floor(value);
}
