import { useIsHydrated } from "devanture/react";
import { Fragment, useState, type ReactNode, type SubmitEvent } from "react";
import { useRevalidator } from "react-router";
import { Checkbox, Field } from "../ui/Field";
import Notice from "../ui/Notice";
import ReadingOptions, { MergeOption } from "./ReadingOptions";
import { uploadFile } from "./upload-file";

/** It is hidden and not removed, so that the same file can be tried again with other options. */
export default function UploadForm({ hidden }: { hidden: boolean }): ReactNode {
  const { revalidate } = useRevalidator();
  const isHydrated = useIsHydrated();
  const [sent, setSent] = useState<number>();
  const [uploads, setUploads] = useState(0);
  const [problem, setProblem] = useState<string>();

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const file = form.get("file");
    if (!(file instanceof File) || sent !== undefined) return;
    const options = new URLSearchParams();
    for (const [name, value] of form) {
      if (typeof value === "string" && value !== "") options.set(name, value);
    }
    setProblem(undefined);
    setSent(0);
    const refusal = await uploadFile(file, options, setSent);
    if (!refusal) {
      setUploads(uploads + 1);
      await revalidate();
    }
    setProblem(refusal);
    setSent(undefined);
  }

  return (
    <div hidden={hidden}>
      <form className="admin-card admin-form admin-import" onSubmit={submit}>
        <h2>Upload a file</h2>
        {problem && <Notice tone="error">{problem}</Notice>}
        <Field
          label="CSV file"
          name="file"
          type="file"
          accept=".csv,.tsv,.txt"
          required
          hint="Products, with the columns sku, name and price at least, or pages or blocks. Magento's export goes in as it is. A blank cell keeps what is stored."
        />
        {/* Each holds for one upload. Neither this page nor the browser keeps it for the next. */}
        <Fragment key={uploads}>
          <Checkbox
            name="replace"
            autoComplete="off"
            label="Replace: remove what the file doesn't name, and clear what it leaves blank"
          />
          <MergeOption />
        </Fragment>
        <ReadingOptions />
        {sent !== undefined && <progress aria-label="Upload" value={sent} />}
        <div className="admin-actions">
          <button
            className="admin-button admin-button--primary"
            disabled={!isHydrated}
            aria-disabled={sent !== undefined || undefined}
          >
            Check the file
          </button>
          <span className="admin-muted">Nothing changes until you have seen the report.</span>
        </div>
      </form>
    </div>
  );
}
