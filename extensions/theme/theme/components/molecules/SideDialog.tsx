import { useTranslate } from "devanture/react";
import { useEffect, useEffectEvent, useId, useRef, useState } from "react";
import type { MouseEvent, ReactNode } from "react";
import { useLocation } from "react-router";
import Icon from "theme/components/atoms/Icon";

interface SideDialogProps {
  title: string;
  footer?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

/** A modal panel at the side of the page. It is open once rendered, until the shopper leaves it. */
export default function SideDialog(props: SideDialogProps): ReactNode {
  const t = useTranslate();
  const { title, footer, onClose, children } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const wasClicked = useRef(false);
  const { key } = useLocation();
  const [openedAt] = useState(key);

  useEffect(() => {
    if (key !== openedAt) dialog.current?.close();
    else if (!dialog.current?.open) dialog.current?.showModal();
  }, [key, openedAt]);

  // The page may change to one with another layout, which closes nothing.
  const onGone = useEffectEvent(onClose);
  useEffect(() => {
    const element = dialog.current;
    return () => void (!element?.isConnected && onGone());
  }, []);

  function onClick(event: MouseEvent): void {
    // The second half of a double click on what opened it was not meant for it.
    if (event.detail > 1 && !wasClicked.current) return event.preventDefault();
    wasClicked.current = true;
    if (event.target === dialog.current) dialog.current.close();
  }

  return (
    <dialog
      ref={dialog}
      className="side-dialog"
      tabIndex={-1}
      aria-labelledby={titleId}
      onClose={onClose}
      onClickCapture={onClick}
    >
      <div className="side-dialog__panel">
        <div className="drawer__header">
          <h2 id={titleId}>{title}</h2>
          <form method="dialog">
            <button className="icon-button" aria-label={t("common.close")}>
              <Icon name="close" />
            </button>
          </form>
        </div>
        <div className="side-dialog__body">{children}</div>
        {footer && <div className="drawer__footer">{footer}</div>}
      </div>
    </dialog>
  );
}
