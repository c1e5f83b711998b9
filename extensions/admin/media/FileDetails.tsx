import { Image } from "devanture/react";
import type { ReactNode } from "react";
import { useFetcher } from "react-router";
import type { Problem } from "../forms.server";
import Dialog from "../ui/Dialog";
import { Field } from "../ui/Field";
import FormProblem from "../ui/FormProblem";
import Notice from "../ui/Notice";
import SubmitButton from "../ui/SubmitButton";
import Time from "../ui/Time";
import { isImage, labelOf, sizeOf, urlOf, type DeletionWarning, type ListedFile } from "./files";

export default function FileDetails(props: { file: ListedFile; onClose(): void }): ReactNode {
  const { path, size, modifiedAt, names } = props.file;
  const deletion = useFetcher<Problem | DeletionWarning | null>();
  const answer = deletion.data;
  const warning = answer && "warning" in answer ? answer.warning : undefined;
  return (
    <Dialog title={labelOf(props.file)} onClose={props.onClose}>
      <deletion.Form method="post" className="admin-form">
        {isImage(path) && (
          <Image className="admin-media-view" src={urlOf(path)} format="medium" alt="" />
        )}
        <Field
          label="Address"
          value={urlOf(path)}
          readOnly
          hint={
            <>
              {sizeOf(size)}, added on <Time at={modifiedAt} />
              {names.length > 1 && `. Also uploaded as ${names.slice(1).join(", ")}`}
            </>
          }
        />
        {answer && "problem" in answer && <FormProblem answer={answer} />}
        {warning && <Notice tone="warning">{warning}</Notice>}
        {warning && <input type="hidden" name="confirmed" value="yes" />}
        <div className="admin-actions">
          <a className="admin-button" href={urlOf(path)} target="_blank" rel="noreferrer">
            Open the original
          </a>
          <SubmitButton
            tone="danger"
            name="path"
            value={path}
            confirm={warning ? undefined : "Delete this file for good?"}
          >
            {warning ? "Delete anyway" : "Delete"}
          </SubmitButton>
        </div>
      </deletion.Form>
    </Dialog>
  );
}
