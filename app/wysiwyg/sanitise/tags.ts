const setOf = (names: string): Set<string> => new Set(names.trim().split(/\s+/));

/** These end an open paragraph. */
export const BLOCK_TAGS = setOf(`
  address article aside blockquote center dd details div dl dt figcaption figure footer
  h1 h2 h3 h4 h5 h6 header hgroup hr li menu nav ol p pre section summary table ul`);

export const HTML_TAGS = new Set([
  ...BLOCK_TAGS,
  ...setOf(`
    a abbr audio b bdi bdo big br button caption cite code col colgroup del dfn em font i iframe
    img ins kbd label mark picture q rp rt ruby s samp small source span strike strong sub sup
    tbody td tfoot th thead time tr track tt u var video wbr`),
]);

/** Shapes and paints. Nothing here runs, animates an attribute or holds HTML. */
export const SVG_TAGS = setOf(`
  svg g defs symbol use title desc path rect circle ellipse line polyline polygon text tspan
  linearGradient radialGradient stop clipPath mask pattern marker`);

/** What these hold is not text to read, so it goes with them. */
export const DROPPED_TAGS = setOf(`
  script noscript template title meta link base embed noembed noframes frame frameset param area
  input select textarea datalist option optgroup`);

/** They become a plain `div`: a page has one `main`, and content sends no form. */
export const NEUTRALISED_TAGS = setOf("main form fieldset legend search");

export const HEADING_TAGS = setOf("h1 h2 h3 h4 h5 h6");

/** Their children are text, or are never shown. */
export const CHILDLESS_TAGS = setOf("br col hr iframe img source track wbr");

/** A browser moves anything else out of these. */
export const TABLE_CHILDREN = new Map([
  ["table", setOf("caption colgroup thead tbody tfoot")],
  ["colgroup", setOf("col")],
  ["thead", setOf("tr")],
  ["tbody", setOf("tr")],
  ["tfoot", setOf("tr")],
  ["tr", setOf("td th")],
]);
