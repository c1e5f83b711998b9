import { useTranslate } from "devanture/react";
import { useState, type ReactNode } from "react";
import { useActionData, useLocation } from "react-router";
import Form from "theme/components/forms/Form";
import NameFields from "theme/components/forms/NameFields";
import { encodeShown } from "theme/modules/Account/editedValues";
import ShownValues from "theme/modules/Account/ShownValues";
import type { ProfileFragment } from "~/graphql/graphql";

/** The fields start from the profile again after each save, and not when its data merely reloads. */
export default function NamesForm({ profile }: { profile: ProfileFragment }): ReactNode {
  const t = useTranslate();
  const { key, search } = useLocation();
  const isRefused = !!useActionData<unknown>();
  const [start, setStart] = useState({ key, profile });
  const isSaved = !isRefused && new URLSearchParams(search).get("done") === "profile";
  if (isSaved && key !== start.key) setStart({ key, profile });

  const { firstName, lastName } = start.profile;
  return (
    <Form key={start.key} intent="profile" className="form account__form" replace>
      <ShownValues value={encodeShown({ firstName, lastName })} />
      <NameFields person={start.profile} />
      <button className="button">{t("form.save")}</button>
    </Form>
  );
}
