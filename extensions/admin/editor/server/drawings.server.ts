import { UserError, type FrontCommerceContext } from "devanture/core";
import { z } from "zod";
import { EditorDrawingDocument } from "~/graphql/graphql";
import { MAX_DRAWINGS, type Drawing } from "../protocol";

const sourcesSchema = z.array(z.string()).max(MAX_DRAWINGS);

async function draw({ graphql }: FrontCommerceContext, html: string): Promise<Drawing> {
  try {
    return { content: (await graphql.query(EditorDrawingDocument, { html })).editorDrawing };
  } catch (error) {
    if (error instanceof UserError) return { problem: error.message };
    throw error;
  }
}

/** The canvas shows only what has been through the shop's own sanitiser and resolvers. */
export async function answerDrawings(
  shop: FrontCommerceContext,
  request: Request,
): Promise<Response> {
  const { data: sources } = sourcesSchema.safeParse(await request.json().catch(() => undefined));
  if (!sources) {
    const problem = `Expected a JSON list of up to ${MAX_DRAWINGS} pieces of HTML.`;
    return Response.json({ problem }, { status: 400 });
  }
  return Response.json(await Promise.all(sources.map((html) => draw(shop, html))));
}
