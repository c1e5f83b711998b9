// Remix's flat convention. React Router's own reader takes a single folder, while here a route may
// nest in a layout that another extension brings.

/** The parts of a name, between its dots. A dot in brackets is a plain one. */
export const partsOf = (name: string): string[] => name.match(/(?:\[[^\]]*\]|[^.])+/g) ?? [];

function segmentOf(part: string): string[] {
  if (part.startsWith("_")) return [];
  if (part === "$") return ["*"];
  const bare = part.replace(/_$/, "");
  const optional = /^\(.*\)$/.test(bare);
  const segment = (optional ? bare.slice(1, -1) : bare).replace(/^\$/, ":");
  return [segment.replace(/\[([^\]]*)\]/g, "$1") + (optional ? "?" : "")];
}

export interface FlatPlace {
  parent: string | undefined;
  /** Relative to the parent. */
  path: string | undefined;
  /** From the root. */
  pattern: string;
  index: boolean;
}

/** Where a route stands among the others: its parent has the longest name that its own extends. */
export function placeOf(name: string, names: ReadonlySet<string>): FlatPlace {
  const parts = partsOf(name);
  const prefix = (length: number): string => parts.slice(0, length).join(".");
  const depth = parts.findLastIndex((_, length) => length > 0 && names.has(prefix(length)));
  return {
    parent: depth > 0 ? prefix(depth) : undefined,
    path: parts.slice(Math.max(depth, 0)).flatMap(segmentOf).join("/") || undefined,
    pattern: parts.flatMap(segmentOf).join("/"),
    index: parts.at(-1) === "_index",
  };
}
