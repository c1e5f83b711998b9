import type { PanelProps } from "./panel-props";

/** Of a revision, or else of the draft. Call it during a click: a browser only opens a tab then. */
export async function openPreview(
  { data: { shopId }, session }: Pick<PanelProps, "data" | "session">,
  revision?: number,
): Promise<void> {
  const tab = window.open();
  try {
    const url = await session.destination({ intent: "preview", shopId, revision });
    if (tab) tab.opener = null;
    (tab ?? window).location.assign(new URL(url, location.href));
  } catch (error) {
    tab?.close();
    throw error;
  }
}
