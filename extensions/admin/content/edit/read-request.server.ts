import { UserError } from "devanture/core";
import { z } from "zod";
import type { AnyRequest, Sent } from "./protocol";

/** The database would not give the same text back, and its version would then seem to change. */
const storable = (text: string): string => text.replaceAll("\0", "").replace(/\p{Cs}/gu, "\uFFFD");

const line = z.string().max(255);
/** An import sets no limit to these, so the request's own size is the only one. */
const text = z.string().transform(storable);

const fields = z.object({
  identifier: text,
  enabled: z.boolean(),
  title: text,
  heading: text.nullable(),
  metaTitle: text.nullable(),
  metaDescription: text.nullable(),
  content: text,
});

const schema = z
  .discriminatedUnion("intent", [
    z.object({
      intent: z.literal("save"),
      fields,
      kind: z.enum(["page", "block"]),
      storeView: line,
    }),
    z.object({ intent: z.literal("publish"), replaces: line.optional() }),
    z.object({ intent: z.literal("restore"), number: z.int32() }),
    z.object({ intent: z.literal("discard") }),
    z.object({ intent: z.literal("release"), identifier: text }),
    z.object({
      intent: z.literal("uses"),
      change: z.enum(["delete", "publish"]).or(z.object({ release: text })),
    }),
    z.object({ intent: z.literal("delete") }),
    z.object({
      intent: z.literal("preview"),
      shopId: line,
      revision: z.int32().positive().optional(),
    }),
    z.object({ intent: z.literal("translate"), shopId: line }),
  ])
  .and(z.object({ expected: line, writer: z.string().min(1).max(64) }));

export async function readRequest(request: Request): Promise<Sent<AnyRequest>> {
  const body: unknown = await request.json().catch((error: unknown) => {
    if (error instanceof SyntaxError) throw new UserError("The request is not JSON.");
    throw error;
  });
  const parsed = schema.safeParse(body);
  if (parsed.success) return parsed.data;
  throw new UserError(`The request is not valid. ${z.prettifyError(parsed.error)}`);
}
