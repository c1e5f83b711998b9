import { Image } from "devanture/react";
import type { ReactNode } from "react";
import { useFetcher } from "react-router";
import type { Problem } from "../forms.server";
import Dialog from "../ui/Dialog";
import { Field } from "../ui/Field";
import FormProblem from "../ui/FormProblem";
import SubmitButton from "../ui/SubmitButton";
import Time from "../ui/Time";
import { isImage, nameOf, sizeOf, urlOf, type ListedFile } from "./files";

export default function FileDetails(props: { file: ListedFile; onClose(): void }): ReactNode {
  const { path, size, modifiedAt } = props.file;
  const deletion = useFetcher<Problem | null>();
  return (
    <Dialog title={nameOf(path)} onClose={props.onClose}>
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
            </>
          }
        />
        <FormProblem answer={deletion.data} />
        <div className="admin-actions">
          <a className="admin-button" href={urlOf(path)} target="_blank" rel="noreferrer">
            Open the original
          </a>
          <SubmitButton tone="danger" name="path" value={path} confirm="Delete this file for good?">
            Delete
          </SubmitButton>
        </div>
      </deletion.Form>
    </Dialog>
  );
}
