const words = (text: string): string[] => text.trim().split(/\s+/);

const byLowerCase = (names: string): Map<string, string> =>
  new Map(words(names).map((name) => [name.toLowerCase(), name]));

/** From an attribute's name to React's. These take any text. */
export const HTML_ATTRIBUTES = byLowerCase(`
  abbr align alt bgcolor border cellPadding cellSpacing color colSpan dateTime dir face frameBorder
  headers height hrefLang kind label lang media preload rel role rowSpan scope size span srcLang
  start target title translate type valign value width`).set("class", "className");

export const BOOLEAN_ATTRIBUTES = byLowerCase(`
  allowFullScreen autoPlay controls default download hidden loop muted open playsInline reversed`);

const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

export const SVG_ATTRIBUTES = new Map(
  words(`
    viewBox preserveAspectRatio width height x y x1 x2 y1 y2 cx cy r rx ry fx fy dx dy d points
    transform pathLength offset role focusable color opacity display visibility overflow
    fill fill-opacity fill-rule clip-path clip-rule mask stop-color stop-opacity
    stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-miterlimit
    stroke-dasharray stroke-dashoffset vector-effect marker-start marker-mid marker-end
    font-family font-size font-style font-weight letter-spacing text-anchor dominant-baseline
    gradientUnits gradientTransform spreadMethod clipPathUnits maskUnits maskContentUnits
    patternUnits patternContentUnits patternTransform markerWidth markerHeight refX refY orient
  `).map((name) => [name, camelCase(name)]),
).set("class", "className");

/**
 * What a custom tag cannot pass unchecked to its component, which may spread its props on an
 * element. A tag that a dialect made may have capitals in its attributes' names.
 */
export const RESERVED_ATTRIBUTES =
  /^(on|(children|data|key|ref|is|id|style|srcdoc|srcset|ping|dangerouslySetInnerHTML)$)/i;

export const URL_ATTRIBUTES = /(^|-|_)(href|src|url|action|formaction|poster|to)$/i;
