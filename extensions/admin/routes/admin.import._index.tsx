import type { ImportJob } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { redirect, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { textOf } from "../forms.server";
import { importsOf } from "../import/imports.server";
import JobCard from "../import/JobCard";
import UploadForm from "../import/UploadForm";
import { isAtWork, useLiveJob } from "../import/use-live-job";
import FormProblem from "../ui/FormProblem";
import PageHeader from "../ui/PageHeader";

export async function loader(args: LoaderFunctionArgs): Promise<{ job: ImportJob | null }> {
  const admin = await requireAdmin(args, "admin.import");
  return { job: (await importsOf(admin).current()) ?? null };
}

export async function action(args: ActionFunctionArgs): Promise<Response> {
  const imports = importsOf(await requireAdmin(args, "admin.import"));
  const form = await args.request.formData();
  const intent = textOf(form, "intent");
  if (intent === "import") await imports.confirm(textOf(form, "id"));
  else if (intent === "stop") await imports.stop(textOf(form, "id"));
  else throw new Response("Unknown intent.", { status: 400 });
  return redirect("/admin/import");
}

export { keepForm as clientAction } from "../keep-form";

export default function Import(): ReactNode {
  const job = useLiveJob(useLoaderData<typeof loader>().job);
  return (
    <>
      <PageHeader title="Import">
        {/* With `download`, the login page would be saved as the file once the login has ended. */}
        <a className="admin-button" href="/admin/import/export">
          Export the products
        </a>
      </PageHeader>
      <FormProblem />
      {job && <JobCard job={job} />}
      <UploadForm hidden={!!job && (isAtWork(job) || job.phase === "checked")} />
    </>
  );
}
