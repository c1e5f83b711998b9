import type { ReactNode } from "react";

const paths = {
  arrow: "M4 12h16m-6-6 6 6-6 6",
  bag: "M5 8h14l1 12H4zm4 3V7a3 3 0 0 1 6 0v4",
  check: "m5 13 4 4L19 7",
  close: "M6 6l12 12M18 6 6 18",
  down: "m6 9 6 6 6-6",
  filters: "M4 7h16M7 12h10m-7 5h4",
  heart: "m12 20-7-7a4.6 4.6 0 1 1 7-6 4.6 4.6 0 1 1 7 6z",
  menu: "M3 7h18M3 12h18M3 17h18",
  next: "m9 6 6 6-6 6",
  previous: "m15 6-6 6 6 6",
  search: "M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.2 15.2 20 20",
  shop: "M5 12v8h14v-8M3 9l2-5h14l2 5a3 3 0 0 1-6 0 3 3 0 0 1-6 0 3 3 0 0 1-6 0m7 11v-5h4v5",
  user: "M16 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M4 20c2-6 14-6 16 0",
  zoom: "M14 4h6v6m0-6-6 6M10 20H4v-6m0 6 6-6",
};

export type IconName = keyof typeof paths;

/** Decorative: what it means must be said beside it, or in its button's label. */
export default function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className={`icon icon--${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
