import { usePreload, useTranslate } from "devanture/react";
import { useEffect, type MouseEvent, type ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Photo from "theme/components/atoms/Photo";
import Price from "theme/components/atoms/Price/Price";
import Link from "theme/components/atoms/Typography/Link";
import productHints from "theme/modules/ProductCard/productHints";
import { searchPath } from "theme/modules/Search/searchText";
import type { SuggestionFragment } from "~/graphql/graphql";

interface SuggestionListProps {
  id: string;
  text: string;
  suggestions: SuggestionFragment[] | null;
  /** The index of the option that the arrow keys have reached, or -1. */
  active: number;
  onChoose: () => void;
}

export function optionId(listId: string, index: number): string {
  return `${listId}-${index}`;
}

export default function SuggestionList({
  id,
  text,
  suggestions,
  active,
  onChoose,
}: SuggestionListProps): ReactNode {
  const t = useTranslate();
  const products = suggestions ?? [];
  const preload = usePreload();
  const reached = products[active];
  // The arrow keys move no focus, so no link would notice them.
  useEffect(() => reached && preload(reached.path, productHints(reached)), [preload, reached]);

  const option = (index: number) => ({
    id: optionId(id, index),
    role: "option",
    "aria-selected": index === active,
    tabIndex: -1,
    // Leaving the field would close the list before the click lands.
    onMouseDown: (event: MouseEvent) => event.preventDefault(),
    onClick: onChoose,
  });

  return (
    <>
      <output className={suggestions?.length === 0 ? "suggestions" : "visually-hidden"}>
        {suggestions && t("search.suggestionCount", { count: suggestions.length })}
      </output>
      <div
        id={id}
        // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- a datalist shows no photos
        role="listbox"
        className="suggestions"
        aria-label={t("search.suggestions")}
        hidden={products.length === 0}
      >
        {products.map(({ path, name, image, price }, index) => (
          <Link key={path} to={path} {...productHints({ image })} {...option(index)}>
            <Photo image={image} name={name} format="productThumb" sizes="44px" />
            <span className="suggestions__text">
              {name} <Price price={price} />
            </span>
          </Link>
        ))}
        {products.length > 0 && (
          <Link to={searchPath(text)} className="suggestions__all" {...option(products.length)}>
            {t("search.allResults")}
            <Icon name="arrow" />
          </Link>
        )}
      </div>
    </>
  );
}
