import { uploadOptions } from "devanture/local-store/back-office";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { importsOf } from "../import/imports.server";

export async function loader(args: LoaderFunctionArgs): Promise<Response> {
  const admin = await requireAdmin(args, "admin.import");
  return Response.json((await importsOf(admin).current()) ?? null);
}

/** The body is the file itself, and the query holds its name and options. */
export async function action(args: ActionFunctionArgs): Promise<Response> {
  const admin = await requireAdmin(args, "admin.import");
  const { body } = args.request;
  const { data: options } = uploadOptions.safeParse(Object.fromEntries(args.url.searchParams));
  if (!options || !body) throw new Response("Expected a file and its name.", { status: 400 });
  const isTaken = await importsOf(admin).upload(options, body);
  return new Response(null, { status: isTaken ? 202 : 409 });
}
