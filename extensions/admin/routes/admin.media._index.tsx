import { useState, type ReactNode } from "react";
import { useLoaderData, useNavigate } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { orProblem, pageOf, textOf, type Refusal } from "../forms.server";
import DropZone from "../media/DropZone";
import FileDetails from "../media/FileDetails";
import { nameOf, PAGE_SIZE, type DeletionWarning, type FileListing } from "../media/files";
import { deleteFile, listFiles } from "../media/library.server";
import MediaGrid from "../media/MediaGrid";
import UploadButton from "../media/UploadButton";
import { useUpload } from "../media/use-upload";
import PageHeader from "../ui/PageHeader";
import Pagination from "../ui/Pagination";
import SearchForm from "../ui/SearchForm";

export async function loader(args: LoaderFunctionArgs): Promise<FileListing> {
  const { app, db } = await requireAdmin(args, "admin.media");
  const search = args.url.searchParams.get("q") ?? "";
  return listFiles(app.config.settings, db, { search, page: pageOf(args.url), onlyImages: false });
}

export async function action(args: ActionFunctionArgs): Promise<Refusal | DeletionWarning | null> {
  const { app, db, notify } = await requireAdmin(args, "admin.media");
  const form = await args.request.formData();
  const path = textOf(form, "path");
  return orProblem(async () => {
    const warning = await deleteFile(app.config.settings, db, path, form.has("confirmed"));
    if (!warning) await notify(`${nameOf(path)} was deleted.`);
    return warning;
  });
}

export { keepForm as clientAction } from "../keep-form";

export default function Media(): ReactNode {
  const { files, total, page } = useLoaderData<typeof loader>();
  const navigate = useNavigate();
  const upload = useUpload((paths) => paths.length > 0 && void navigate("/admin/media"));
  const [chosenPath, choose] = useState<string>();
  const chosen = files.find(({ path }) => path === chosenPath);
  return (
    <>
      <PageHeader title="Media">
        <UploadButton upload={upload} />
      </PageHeader>
      <SearchForm label="Search files" />
      <DropZone upload={upload}>
        <MediaGrid files={files} onChoose={({ path }) => choose(path)} />
      </DropZone>
      <Pagination page={page} pageSize={PAGE_SIZE} total={total} />
      {chosen && <FileDetails file={chosen} onClose={() => choose(undefined)} />}
    </>
  );
}
