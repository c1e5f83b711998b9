import { useTranslate } from "devanture/react";
import { useEffect, useId, useRef, useState } from "react";
import type { KeyboardEvent, ReactNode, SyntheticEvent } from "react";
import { useHref, useLocation, useNavigate } from "react-router";
import Icon from "theme/components/atoms/Icon";
import { MAX_SEARCH_LENGTH, readSearchText, searchPath } from "theme/modules/Search/searchText";
import SuggestionList, { optionId } from "theme/modules/Search/SuggestionList";
import useSuggestions from "theme/modules/Search/useSuggestions";

/** A plain search form, which a script turns into a combobox. Focus stays in the field. */
export default function SearchBox(): ReactNode {
  const t = useTranslate();
  const navigate = useNavigate();
  const { pathname, search } = useLocation();
  const action = useHref("/search");
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  /** What suggestions are wanted for: empty when the list is closed. */
  const [typed, setTyped] = useState("");
  const [activePath, setActivePath] = useState<string>();
  const suggestions = useSuggestions(typed);
  const paths = suggestions?.length
    ? [...suggestions.map(({ path }) => path), searchPath(typed)]
    : [];
  const active = activePath === undefined ? -1 : paths.indexOf(activePath);

  // The field is uncontrolled, so that hydration keeps what was typed before it.
  const searched = pathname === "/search" ? readSearchText(new URLSearchParams(search)) : "";
  const page = `${pathname} ${searched}`;
  const shownPage = useRef(page);
  useEffect(() => {
    if (input.current && page !== shownPage.current) input.current.value = searched;
    shownPage.current = page;
  }, [page, searched]);

  function suggestFor(text: string) {
    setTyped(text.trim());
    setActivePath(undefined);
  }

  function onSubmit(event: SyntheticEvent) {
    event.preventDefault();
    void navigate(paths[active] ?? searchPath(input.current?.value.trim() ?? ""));
    suggestFor("");
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Escape" && typed) {
      event.preventDefault();
      suggestFor("");
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (paths.length === 0) suggestFor(event.currentTarget.value);
      else if (event.key === "ArrowDown") setActivePath(paths[active + 1]);
      else setActivePath(active === -1 ? paths.at(-1) : paths[active - 1]);
    }
  }

  return (
    <search className="search-box">
      <form action={action} onSubmit={onSubmit}>
        <input
          ref={input}
          type="search"
          name="q"
          defaultValue={searched}
          maxLength={MAX_SEARCH_LENGTH}
          placeholder={t("search.label")}
          autoComplete="off"
          role="combobox"
          aria-label={t("search.label")}
          aria-autocomplete="list"
          aria-expanded={paths.length > 0}
          aria-controls={listId}
          aria-activedescendant={active === -1 ? undefined : optionId(listId, active)}
          onChange={(event) => suggestFor(event.currentTarget.value)}
          onKeyDown={onKeyDown}
          onBlur={() => suggestFor("")}
        />
        <button type="submit" className="icon-button" aria-label={t("search.submit")}>
          <Icon name="search" />
        </button>
        <SuggestionList
          id={listId}
          text={typed}
          suggestions={suggestions}
          active={active}
          onChoose={() => input.current?.blur()}
        />
      </form>
    </search>
  );
}
