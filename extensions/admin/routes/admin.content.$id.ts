import {
  listRevisions,
  readDocument,
  type ListedRevision,
} from "devanture/local-store/back-office";
import type { ActionFunction, LoaderFunctionArgs } from "react-router";
import { z } from "zod";
import { requireAdmin } from "../access/guard.server";
import { answer } from "../content/edit/answer.server";
import { readRequest } from "../content/edit/read-request.server";
import { orProblem } from "../forms.server";
import { notFound } from "../not-found";

export async function loader(args: LoaderFunctionArgs): Promise<ListedRevision[]> {
  const { db } = await requireAdmin(args, "admin.content");
  const document = await readDocument(db, args.params.id ?? "");
  if (!document) throw notFound();
  return listRevisions(db, document);
}

export const action: ActionFunction = async (args) => {
  const admin = await requireAdmin(args, "admin.content");
  const id = z.uuid().safeParse(args.params.id).data;
  if (!id) throw notFound();
  return orProblem(async () => answer(admin, id, await readRequest(args.request)));
};
