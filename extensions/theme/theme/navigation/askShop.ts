import type { FormValues } from "theme/components/forms/formValues";

const PATIENCE_MS = 20_000;

/** Reads one of the theme's JSON routes, or posts a form to it. Any other answer rejects. */
export default async function askShop<Reply>(url: string, values?: FormValues): Promise<Reply> {
  const send = (init?: RequestInit): Promise<Response> =>
    fetch(url, { ...init, signal: AbortSignal.timeout(PATIENCE_MS) });
  if (!values) return (await send()).json();

  const post = (): Promise<Response> =>
    send({ method: "POST", body: new URLSearchParams(values), keepalive: true });
  // Two tabs that wrote at once could each start a session. Locks need https, or localhost.
  const response = await (navigator.locks?.request("devanture:write", post) ?? post());
  return response.json();
}
