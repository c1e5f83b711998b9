import { use, useEffect, useState } from "react";
import { problemOf, send } from "../../send";
import { ShopIdContext } from "../contexts";
import { CHOICES_PATH, type Choice, type ChoiceKind } from "../protocol";

const TYPING_MS = 150;

interface Choices {
  /** The last answer stays until the next has come. */
  choices?: Choice[];
  problem?: string;
  isCurrent: boolean;
}

/** By some words, or by a list of ids. */
export function useChoices(kind: ChoiceKind, query: string | string[]): Choices {
  const shop = use(ShopIdContext);
  const terms = typeof query === "string" ? [["q", query]] : query.map((id) => ["id", id]);
  const url =
    terms.length > 0 &&
    `${CHOICES_PATH}?${new URLSearchParams([["shop", shop], ["kind", kind], ...terms])}`;
  const delay = typeof query === "string" && query ? TYPING_MS : 0;
  const [answer, setAnswer] = useState<Omit<Choices, "isCurrent"> & { url?: string }>({});

  useEffect(() => {
    if (!url) return undefined;
    let isWanted = true;
    const timer = setTimeout(async () => {
      const loaded = await send<Choice[]>(url).then(
        (choices) => ({ choices }),
        (error) => ({ problem: problemOf(error) }),
      );
      if (isWanted) setAnswer({ ...loaded, url });
    }, delay);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [url, delay]);

  return { ...answer, isCurrent: answer.url === url };
}
