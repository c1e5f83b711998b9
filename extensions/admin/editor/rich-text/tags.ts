const setOf = (names: string): Set<string> => new Set(names.trim().split(/\s+/));

export const BLOCK_TAGS = setOf(`
  address article aside blockquote center details div dl fieldset figure footer form h1 h2 h3 h4 h5
  h6 header hr li main nav ol p pre script section style table ul`);

/** These only change how the text inside them looks, or where it leads. */
export const STYLING_TAGS = setOf(`
  a abbr b big cite code del em font i ins kbd mark q s small span strike strong sub sup time u`);

/** By tag, the marks that the toolbar sets. */
export const MARKS = new Map([
  ["strong", "bold"],
  ["em", "italic"],
  ["u", "underline"],
  ["s", "strike"],
  ["a", "anchor"],
  ["b", "bold"],
  ["i", "italic"],
]);

const LABELS = new Map(
  Object.entries({
    img: "Image",
    table: "Table",
    hr: "Line",
    iframe: "Frame",
    "#comment": "Comment",
  }),
);

export const keptLabel = (tag: string): string => LABELS.get(tag) ?? `<${tag}>`;
