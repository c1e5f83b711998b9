/**
 * A drawing of one object, in millimetres so that objects keep their proportions side by side.
 * The origin is the middle of its base, and up is negative.
 */
export interface Figure {
  width: number;
  height: number;
  /** Absent for what stands on the floor. */
  mount?: "ceiling" | "wall";
  /** Where the middle of the drawing is, when a handle or a spout puts it off the origin. */
  middle?: number;
  draw(color: string): string;
}

export function figure(
  width: number,
  height: number,
  layers: (color: string) => string[],
  options: Pick<Figure, "mount" | "middle"> = {},
): Figure {
  return { width, height, ...options, draw: (color) => layers(color).join("") };
}

/** The same figure, which draws each colour only once. */
export function remembered(source: Figure): Figure {
  const drawings = new Map<string, string>();
  function draw(color: string): string {
    const drawing = drawings.get(color) ?? source.draw(color);
    drawings.set(color, drawing);
    return drawing;
  }
  return { ...source, draw };
}
