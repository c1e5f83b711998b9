import { useState, type ReactNode } from "react";
import { useFetcher } from "react-router";
import type { Problem } from "../../forms.server";
import Dialog from "../../ui/Dialog";
import { Field, Options, Select } from "../../ui/Field";
import FormProblem from "../../ui/FormProblem";
import SubmitButton from "../../ui/SubmitButton";
import { KINDS } from "../kinds";
import type { ContentListData } from "./list.server";

type NewContentProps = Pick<ContentListData, "kind" | "shops"> & { onClose(): void };

export default function NewContent({ kind, shops, onClose }: NewContentProps): ReactNode {
  const creation = useFetcher<Problem>();
  const [isUnsaved, setIsUnsaved] = useState(false);
  return (
    <Dialog title={`New ${kind}`} isUnsaved={isUnsaved} onClose={onClose}>
      <creation.Form method="post" className="admin-form" onChange={() => setIsUnsaved(true)}>
        <FormProblem answer={creation.data} />
        <Field label="Title" name="title" maxLength={255} required />
        <Field
          label={KINDS[kind].keyLabel}
          name="identifier"
          autoCapitalize="none"
          hint="Leave it empty to have it made from the title."
        />
        <Select label="Shop" name="shop">
          <Options blank="All shops" labels={shops} />
        </Select>
        <SubmitButton isSending={creation.state !== "idle"}>Create the {kind}</SubmitButton>
      </creation.Form>
    </Dialog>
  );
}
