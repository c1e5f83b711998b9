import { useTranslate } from "devanture/react";
import { useEffect, useRef, type ReactNode } from "react";
import { Form as RouterForm, useActionData, useNavigation, type FormProps } from "react-router";
import { FormResultContext, isFormResult } from "theme/components/forms/formResult";
import Notice from "theme/components/molecules/Notice";

interface Props extends Omit<FormProps, "method" | "onSubmit"> {
  /** Tells the action, and its answer, which of the page's forms this is. */
  intent: string;
  /** Empties it once it has been accepted, if the page stays. */
  resetsOnSuccess?: boolean;
  /** What to say when no answer came. */
  unsentMessage?: string;
}

/** A form that posts to an action, shows what it refuses, and moves the focus there. */
export default function Form(props: Props): ReactNode {
  const { intent, resetsOnSuccess, unsentMessage, className = "form", children, ...rest } = props;
  const t = useTranslate();
  const form = useRef<HTMLFormElement>(null);
  const { formData } = useNavigation();
  const answer = useActionData<unknown>();
  const result = isFormResult(answer) && answer.intent === intent ? answer : undefined;
  const message = result?.unsent ? (unsentMessage ?? t("form.failed")) : result?.message;
  const isSending = formData?.get("intent") === intent;

  useEffect(() => {
    if (result) form.current?.querySelector<HTMLElement>("[aria-invalid], .notice--error")?.focus();
  }, [result]);

  const wasSending = useRef(false);
  useEffect(() => {
    if (resetsOnSuccess && wasSending.current && !isSending && !result) form.current?.reset();
    wasSending.current = isSending;
  }, [resetsOnSuccess, isSending, result]);

  return (
    <RouterForm
      ref={form}
      method="post"
      className={className}
      // The server's messages are in the shop's language, and stay beside their field.
      noValidate
      aria-busy={isSending}
      onSubmit={(event) => isSending && event.preventDefault()}
      {...rest}
    >
      <input type="hidden" name="intent" value={intent} />
      {message && (
        <Notice tone="error" takesFocus>
          {message}
        </Notice>
      )}
      <FormResultContext value={result}>{children}</FormResultContext>
    </RouterForm>
  );
}
