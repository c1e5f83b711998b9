import { useEffect, useId, useRef, type ReactNode } from "react";
import { createPortal } from "react-dom";

interface DialogProps {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. It is outside any form that renders it. */
export default function Dialog({ title, wide, onClose, children }: DialogProps): ReactNode {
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

  return createPortal(
    <dialog
      ref={dialog}
      lang="en"
      className={wide ? "admin admin-dialog admin-dialog--wide" : "admin admin-dialog"}
      aria-labelledby={titleId}
      onClose={(event) => event.target === event.currentTarget && onClose()}
    >
      <div className="admin-dialog__head">
        <h2 id={titleId}>{title}</h2>
        <button type="button" className="admin-button" onClick={onClose}>
          Close
        </button>
      </div>
      <div className="admin-dialog__body">{children}</div>
    </dialog>,
    document.body,
  );
}
