import withSearch from "theme/navigation/withSearch";
import type { ProductCardFragment } from "~/graphql/graphql";

/** The product's page, opened on the options that its card shows. */
export default function cardPath({ path, shownOption, shownOptions }: ProductCardFragment): string {
  const options = shownOptions ?? (shownOption ? [shownOption] : []);
  return withSearch(path, new URLSearchParams(options.map(({ code, value }) => [code, value])));
}
