import type { ReactNode } from "react";

const FRAME = "M4 5h16v14H4z";

/** Content types are under their own names. */
const PATHS: Record<string, string> = {
  row: "M3 8h18v8H3zM3 4h18M3 20h18",
  "column-group": "M4 5h6.5v14H4zM13.5 5H20v14h-6.5z",
  "column-line": "M3 8h18v8H3zM9 8v8M15 8v8",
  column: "M8 4h8v16H8z",
  tabs: "M4 19V5h6v4h10v10zM13 5h6",
  "tab-item": "M4 19V5h7v4h9v10z",
  divider: "M3 12h18M8 6h8M8 18h8",
  heading: "M6 5v14M18 5v14M6 12h12",
  text: "M4 6h16M4 10h16M4 14h16M4 18h9",
  buttons: "M3 5h13v6H3zM8 14h13v6H8z",
  "button-item": "M3 8h18v8H3zM8 12h8",
  products: "M5 8h14l1 12H4zM9 11V7a3 3 0 0 1 6 0v4",
  block: "m12 3 8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9",
  html: "m8 7-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14",
  image: `${FRAME}M4 16l5-5 4 4 2-2 5 5M15.5 9h.01`,
  banner: "M3 5h18v14H3zM8 10h8M10 14h4",
  slider: "M7 6h10v12H7zM3 8v8M21 8v8",
  slide: "M4 6h16v11H4zM9 20h.01M12 20h.01M15 20h.01",
  video: `${FRAME}M10 9l5 3-5 3z`,
  map: "M12 21s7-6 7-11a7 7 0 0 0-14 0c0 5 7 11 7 11zM12 8a2 2 0 1 0 .01 0",
  "(classic)": "M6 3h9l4 4v14H6zM9 12h7M9 16h7",
  grip: "M9 6h.01M15 6h.01M9 12h.01M15 12h.01M9 18h.01M15 18h.01",
  undo: "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3",
  redo: "m15 5 5 5-5 5M20 10H10a5 5 0 0 0 0 10h3",
  desktop: "M3 5h18v11H3zM9 20h6M12 16v4",
  mobile: "M7 3h10v18H7zM11 18h2",
  up: "M12 19V5M6 11l6-6 6 6",
  down: "M12 5v14M6 13l6 6 6-6",
  parent: "M12 8 8 4 4 8M8 4v10a5 5 0 0 0 5 5h7",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  show: "M2 12s4-7 10-7 10 7 10 7-4 7-10 7S2 12 2 12zM12 9a3 3 0 1 0 .01 0",
  hide: "M2 12s4-7 10-7 10 7 10 7-4 7-10 7S2 12 2 12zM4 20 20 4",
  delete: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  close: "M6 6l12 12M18 6 6 18",
  bold: "M7 5h6a3.5 3.5 0 0 1 0 7H7zM7 12h7a3.5 3.5 0 0 1 0 7H7z",
  italic: "M10 5h8M6 19h8M14 5l-4 14",
  underline: "M7 4v7a5 5 0 0 0 10 0V4M5 20h14",
  bullets: "M9 6h11M9 12h11M9 18h11M4 6h.01M4 12h.01M4 18h.01",
  numbers: "M10 6h10M10 12h10M10 18h10M4 5l1.5-1v6M3.5 15a1.5 1.5 0 1 1 2.7 1L3.5 20h3.5",
  left: "M4 6h16M4 12h10M4 18h13",
  center: "M4 6h16M7 12h10M6 18h12",
  right: "M4 6h16M10 12h10M7 18h13",
  link: "M10 14a4 4 0 0 0 6 0l3-3a4 4 0 0 0-6-6l-1 1M14 10a4 4 0 0 0-6 0l-3 3a4 4 0 0 0 6 6l1-1",
  colour: "m7 15 5-11 5 11M9 11h6M5 20h14",
  plain: "M6 5h13M13 5l-4 14M15 15l5 5M20 15l-5 5",
};

export default function Icon({ name }: { name: string }): ReactNode {
  return (
    <svg className="editor-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={Object.hasOwn(PATHS, name) ? PATHS[name] : `${FRAME}M9 12h6M12 9v6`} />
    </svg>
  );
}
