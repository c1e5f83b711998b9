import type { ComponentProps } from "react";

/** What a content type's component gets: its element's attributes and children, and its data. */
export type ContentTypeProps<Data = unknown> = Omit<ComponentProps<"div">, "ref"> & {
  [attribute: `data-${string}`]: string | undefined;
  data?: Data;
};

export const withClass = (own: string, given: string | undefined): string =>
  given ? `${own} ${given}` : own;
