import type { EditProblem, ProductEdit } from "devanture/local-store/back-office";
import { problemOf, send, SendError } from "../send";

/** With neither problems nor a failure, the edits are saved. */
export interface SaveAnswer {
  problems: EditProblem[];
  failure?: string;
  isLoggedOut?: boolean;
}

/** Not through the router, whose error page would take the place of what was typed. */
export async function sendEdits(
  edits: ProductEdit[],
  shopId: string | undefined,
): Promise<SaveAnswer> {
  const query = shopId === undefined ? "" : `?${new URLSearchParams({ shop: shopId })}`;
  try {
    return await send<SaveAnswer>(`/admin/products/save${query}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(edits),
    });
  } catch (error) {
    const isLoggedOut = error instanceof SendError && error.reason === "loggedOut";
    return {
      problems: [],
      failure: `${problemOf(error)} Your changes are still here.`,
      isLoggedOut,
    };
  }
}
