/** Past this a request counts as hung. It is far above any wait of the shop's, for a busy machine. */
const HANG_MS = 30_000;

export interface Answer {
  /** 0 if the connection failed, and -1 if it hung. */
  status: number;
  text: string;
  headers: Headers;
}

export async function send(url: string, init: RequestInit = {}): Promise<Answer> {
  const signal = AbortSignal.timeout(HANG_MS);
  try {
    const response = await fetch(url, { redirect: "manual", ...init, signal });
    return { status: response.status, text: await response.text(), headers: response.headers };
  } catch {
    return { status: signal.aborted ? -1 : 0, text: "", headers: new Headers() };
  }
}

export type Send = (path: string, init?: RequestInit) => Promise<Answer>;

/** Keeps a cookie from one request to the next, whichever instance answers. */
export function createBrowser(through: Send) {
  let cookie = "";
  async function post(path: string, body: object) {
    const isForm = body instanceof URLSearchParams;
    const answer = await through(path, {
      method: "POST",
      headers: { cookie, ...(!isForm && { "content-type": "application/json" }) },
      body: isForm ? body : JSON.stringify(body),
    });
    cookie = answer.headers.get("set-cookie")?.split(";")[0] ?? cookie;
    return answer;
  }
  /** Undefined unless the shop answered in full. */
  async function json(path: string, body: object) {
    const { status, text } = await post(path, body);
    return status === 200 ? JSON.parse(text) : undefined;
  }
  return {
    post,
    json,
    async graphql(query: string, variables = {}) {
      const result = await json("/en/graphql", { query, variables });
      return result?.errors ? undefined : result?.data;
    },
  };
}
