import { addUploadName } from "devanture/local-store/back-office";
import { openMediaStore } from "devanture/media";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { orProblem, pageOf, type Refusal } from "../forms.server";
import type { FileListing } from "../media/files";
import { listFiles } from "../media/library.server";
import { storeUpload } from "../media/store-upload.server";

export async function loader(args: LoaderFunctionArgs): Promise<FileListing> {
  const { app, db } = await requireAdmin(args, "admin.media");
  const search = args.url.searchParams.get("q") ?? "";
  return listFiles(app.config.settings, db, { search, page: pageOf(args.url), onlyImages: true });
}

/** The body is the file itself. */
export async function action(args: ActionFunctionArgs): Promise<{ path: string } | Refusal> {
  const { app, db } = await requireAdmin(args, "admin.media");
  const name = args.url.searchParams.get("name") ?? "";
  const bytes = Buffer.from(await args.request.arrayBuffer());
  return orProblem(async () => {
    const path = await storeUpload(openMediaStore(app.config.settings), name, bytes);
    await addUploadName(db, path, name);
    return { path };
  });
}
