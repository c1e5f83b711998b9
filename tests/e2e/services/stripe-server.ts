import { createHmac } from "node:crypto";
import { serve } from "./loopback";
import { advance, collapsed, createSession, refusal, type Session } from "./stripe-sessions";

export const SECRET_KEY = "sk_test_standin";
export const SIGNING_SECRET = "whsec_standin";

/** Stripe's scheme, written out so that the SDK is not checked against itself. */
export function signatureOf(body: string, { secret = SIGNING_SECRET, age = 0 } = {}) {
  const time = Math.floor(Date.now() / 1000) - age;
  return `t=${time},v1=${createHmac("sha256", secret).update(`${time}.${body}`).digest("hex")}`;
}

function paymentPage(request: Request, session: Session) {
  if (session.status !== "open") return new Response("This session has ended.");
  if (request.method === "POST") {
    advance(session, "pay");
    return Response.redirect(session.success_url, 303);
  }
  const html = `<!doctype html><title>Stand-in for Stripe</title><link rel="icon" href="data:,">
    <h1>${session.amount_total} ${session.currency}</h1>
    <form method="post"><button>Pay</button></form><a href="${session.cancel_url}">Back</a>`;
  return new Response(html, { headers: { "content-type": "text/html" } });
}

/** A stand-in for the Checkout Sessions API and its payment page. It sends no webhook by itself. */
export async function startStripe() {
  const replies = new Map<string, { body: string; reply: Response }>();
  const state = {
    sessions: [] as Session[],
    /** Runs once the API has done its work, and may give another answer. */
    intercept: undefined as undefined | ((request: Request) => unknown),
    isDown: false,
  };

  function answer(method: string, url: URL, body: string): Response {
    const [, id, action] = /^\/v1\/checkout\/sessions(?:\/(\w+))?(\/expire)?$/.exec(url.pathname)!;
    if (!id) {
      const made = createSession(new URLSearchParams(body), url.origin);
      if (made instanceof Response) return made;
      state.sessions.push(made);
      return Response.json(made);
    }
    const session = state.sessions.find((each) => each.id === id);
    if (!session) return refusal(404, `No such checkout.session: ${id}`);
    if (action && method === "POST") {
      if (session.status !== "open") return refusal(400, "Only an open session can be expired.");
      advance(session, "expire");
    }
    const isExpanded = url.searchParams.get("expand[0]") === "payment_intent";
    return Response.json(isExpanded ? session : collapsed(session));
  }

  function answerOnce(request: Request, body: string): Response {
    const key = request.headers.get("idempotency-key");
    const earlier = key ? replies.get(key) : undefined;
    if (earlier && earlier.body !== body) {
      return refusal(400, "This key was used with other parameters.", "idempotency_error");
    }
    const reply = earlier?.reply ?? answer(request.method, new URL(request.url), body);
    if (key) replies.set(key, { body, reply });
    return reply.clone();
  }

  const server = await serve(async (request) => {
    const paid = state.sessions.find(({ id }) => request.url.endsWith(`/pay/${id}`));
    if (paid) return paymentPage(request, paid);
    if (state.isDown) return refusal(500, "Something went wrong.", "api_error");
    if (request.headers.get("authorization") !== `Bearer ${SECRET_KEY}`) {
      return refusal(401, "Invalid API Key provided.");
    }
    const reply = answerOnce(request, await request.text());
    const other = await state.intercept?.(request);
    return other instanceof Response ? other : reply;
  });
  return Object.assign(state, server);
}

export type StripeServer = Awaited<ReturnType<typeof startStripe>>;
