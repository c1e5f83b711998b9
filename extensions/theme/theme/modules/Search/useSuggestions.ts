import { useEffect, useState } from "react";
import { useHref } from "react-router";
import type { SuggestionFragment, SuggestionsQuery } from "~/graphql/graphql";

const MIN_LENGTH = 2;
const TYPING_PAUSE_MS = 100;

/**
 * Products for what has been typed, or null when there is no answer to show. The last answer stays
 * until the next arrives. A change of text aborts the request in flight, so answers can't cross.
 */
export default function useSuggestions(text: string): SuggestionFragment[] | null {
  const endpoint = useHref("/api/suggestions");
  const [suggestions, setSuggestions] = useState<SuggestionFragment[] | null>(null);
  const wanted = text.length >= MIN_LENGTH;
  if (!wanted && suggestions) setSuggestions(null);

  useEffect(() => {
    if (!wanted) return;
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(async () => {
      try {
        const response = await fetch(`${endpoint}?${new URLSearchParams({ q: text })}`, { signal });
        const answer: SuggestionsQuery | null = response.ok ? await response.json() : null;
        setSuggestions(answer?.suggestions ?? null);
      } catch {
        // Suggestions are a shortcut: without them, the form still searches.
        if (!signal.aborted) setSuggestions(null);
      }
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [endpoint, text, wanted]);

  return suggestions;
}
