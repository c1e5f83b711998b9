import type { EditProblem, ProductEdit } from "devanture/local-store/back-office";

/** With neither problems nor a failure, the edits are saved. */
export interface SaveAnswer {
  problems: EditProblem[];
  failure?: string;
}

function failureOf({ type, status }: Response): string {
  if (type === "opaqueredirect")
    return "You are logged out. Log in from another tab, then save again.";
  if (status === 413) return "This is too much text to save at once. Shorten it, or import it.";
  return `The server answered with an error (${status}). Your changes are still here: try again.`;
}

/** Not through the router, whose error page would take the place of what was typed. */
export async function sendEdits(
  edits: ProductEdit[],
  shopId: string | undefined,
): Promise<SaveAnswer> {
  const query = shopId === undefined ? "" : `?${new URLSearchParams({ shop: shopId })}`;
  try {
    const response = await fetch(`/admin/products/save${query}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(edits),
      redirect: "manual",
    });
    return response.ok ? await response.json() : { problems: [], failure: failureOf(response) };
  } catch {
    const failure = "The server can't be reached. Your changes are still here: try again.";
    return { problems: [], failure };
  }
}
