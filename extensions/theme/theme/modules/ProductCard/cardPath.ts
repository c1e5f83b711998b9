import type { ProductCardFragment } from "~/graphql/graphql";

/** The product's page, opened on the colour that its card shows. */
export default function cardPath({ path, shownOption }: ProductCardFragment): string {
  if (!shownOption) return path;
  return `${path}?${new URLSearchParams({ [shownOption.code]: shownOption.value })}`;
}
