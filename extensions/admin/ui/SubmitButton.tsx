import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { useNavigation } from "react-router";

interface SubmitButtonProps extends ComponentProps<"button"> {
  tone?: "primary" | "plain" | "danger";
  /** A question to ask before the form is sent. */
  confirm?: string;
  /** For a fetcher's form, which is no navigation. */
  isSending?: boolean;
}

/** It ignores clicks while a form is being sent, and keeps the focus meanwhile. */
export default function SubmitButton(props: SubmitButtonProps): ReactNode {
  const isNavigating = useNavigation().formMethod === "POST";
  const { tone = "primary", confirm, isSending = isNavigating, ...button } = props;
  function check(event: MouseEvent): void {
    // By the second half of a double click, the button may stand for the next step.
    const isRepeat = isSending || event.detail > 1;
    if (isRepeat || (confirm && !window.confirm(confirm))) event.preventDefault();
  }
  return (
    <button
      className={`admin-button admin-button--${tone}`}
      aria-disabled={isSending || undefined}
      onClick={check}
      {...button}
    />
  );
}
