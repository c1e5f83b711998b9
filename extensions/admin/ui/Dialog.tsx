import { useEffect, useId, useRef, type ReactNode, type SyntheticEvent } from "react";
import { createPortal } from "react-dom";
import { useUnloadWarning } from "./use-leave-guard";

interface DialogProps {
  title: string;
  wide?: boolean;
  /** Closing would drop what was typed, so it asks first. */
  isUnsaved?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. It is outside any form that renders it. */
export default function Dialog(props: DialogProps): ReactNode {
  const { title, wide, isUnsaved, onClose, children } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>(".admin-input:not([readonly])")?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);

  useUnloadWarning(() => !!isUnsaved);

  function close(): void {
    if (!isUnsaved || confirm("Close, and lose what you typed?")) onClose();
    else if (!dialog.current?.open) dialog.current?.showModal();
  }
  /** A browser may not let a second Escape be cancelled. The dialog then closes, and is reopened. */
  function cancel(event: SyntheticEvent): void {
    if (event.target !== event.currentTarget || !event.cancelable) return;
    event.preventDefault();
    close();
  }

  return createPortal(
    <dialog
      ref={dialog}
      lang="en"
      className={wide ? "admin admin-dialog admin-dialog--wide" : "admin admin-dialog"}
      aria-labelledby={titleId}
      onCancel={cancel}
      onClose={(event) => event.target === event.currentTarget && close()}
    >
      <div className="admin-dialog__head">
        <h2 id={titleId}>{title}</h2>
        <button type="button" className="admin-button" onClick={close}>
          Close
        </button>
      </div>
      <div className="admin-dialog__body">{children}</div>
    </dialog>,
    document.body,
  );
}
