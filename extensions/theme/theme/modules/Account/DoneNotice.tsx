import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import { useActionData, useLocation } from "react-router";
import Notice from "theme/components/molecules/Notice";

/** Confirms the form that redirected here with `?done=`, if it is among those that the page expects. */
export default function DoneNotice({ expected }: { expected: string[] }): ReactNode {
  const t = useTranslate();
  const { search, key } = useLocation();
  const done = new URLSearchParams(search).get("done");
  const hasFailedSince = !!useActionData<unknown>();
  if (!done || !expected.includes(done) || hasFailedSince) return null;
  return (
    <Notice key={key} tone="success" takesFocus>
      {t(`account.done.${done}`)}
    </Notice>
  );
}
