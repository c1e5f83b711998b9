import type { ChangeEvent, ReactNode } from "react";
import Dialog from "../../ui/Dialog";
import { Checkbox, Field, TextArea } from "../../ui/Field";
import Notice from "../../ui/Notice";
import { KINDS } from "../kinds";
import MoreActions from "./MoreActions";
import type { PanelProps } from "./panel-props";

type Change = ChangeEvent<HTMLInputElement | HTMLTextAreaElement>;

const KEY_HINTS = {
  page: "The former address will redirect to a new one. The key “home” makes the home page.",
  block: "Pages include the block by this name, or by one that it had before.",
};

/** Its fields are part of the draft, and are saved as the content is. */
export default function Settings(props: PanelProps & { onClose(): void }): ReactNode {
  const { data, state, session, onClose } = props;
  const { kind } = data.place;
  const { fields } = state;

  function optional(name: "heading" | "metaTitle" | "metaDescription"): {
    value: string;
    onChange(event: Change): void;
  } {
    return {
      value: fields[name] ?? "",
      onChange: ({ target }) => session.change({ [name]: target.value || null }),
    };
  }

  return (
    <Dialog title="Settings" onClose={onClose}>
      <div className="admin-form">
        {(state.conflict || state.failure) && (
          <Notice tone="error">
            {state.failure?.message ?? `Someone else changed this ${kind} while you had it open.`}{" "}
            What you typed is kept, but not saved. Close the settings to choose what to do.
          </Notice>
        )}
        <Field
          label="Title"
          maxLength={255}
          value={fields.title}
          onChange={({ target }) => session.change({ title: target.value })}
        />
        <Field
          label={KINDS[kind].keyLabel}
          hint={KEY_HINTS[kind]}
          error={state.status.identifierProblem}
          autoCapitalize="none"
          value={fields.identifier}
          onChange={({ target }) => session.change({ identifier: target.value.trim() })}
        />
        {kind === "page" && (
          <>
            <Field
              label="Heading"
              hint="Shown above the content, if you give one."
              {...optional("heading")}
            />
            <Field
              label="Title for search engines"
              placeholder={fields.title}
              {...optional("metaTitle")}
            />
            <TextArea
              label="Description for search engines"
              rows={2}
              {...optional("metaDescription")}
            />
          </>
        )}
        <Checkbox
          label="Enabled: shoppers see it once it is published"
          checked={fields.enabled}
          onChange={({ target }) => session.change({ enabled: target.checked })}
        />
        <MoreActions {...props} />
      </div>
    </Dialog>
  );
}
