import { useTranslate } from "devanture/react";
import { useEffect, useRef, type FocusEvent, type ReactNode } from "react";
import { useLocation } from "react-router";
import Icon from "theme/components/atoms/Icon";

interface DrawerProps {
  /** What the button that opens it gives as `popoverTarget`. */
  id: string;
  title: string;
  /** Whether following a link inside closes it. */
  closeOnNavigation?: boolean;
  footer?: ReactNode;
  children: ReactNode;
}

/**
 * Content that sits in the page on wide screens, and slides in from the side on narrow ones. It is
 * a native popover, so it opens, and closes on Escape or a tap outside, without a script.
 */
export default function Drawer({
  id,
  title,
  closeOnNavigation,
  footer,
  children,
}: DrawerProps): ReactNode {
  const t = useTranslate();
  const ref = useRef<HTMLDivElement>(null);
  const { key } = useLocation();
  const shownKey = useRef(key);

  useEffect(() => {
    if (closeOnNavigation && key !== shownKey.current) ref.current?.togglePopover(false);
    shownKey.current = key;
  }, [closeOnNavigation, key]);

  // Focus must not travel on through the page that the drawer covers.
  function closeWhenLeft({ currentTarget, relatedTarget }: FocusEvent<HTMLElement>) {
    if (relatedTarget && !currentTarget.contains(relatedTarget)) currentTarget.togglePopover(false);
  }

  return (
    <div ref={ref} id={id} popover="auto" className="drawer" onBlur={closeWhenLeft}>
      <div className="drawer__panel">
        <div className="drawer__header">
          <p>{title}</p>
          <button
            type="button"
            className="icon-button"
            popoverTarget={id}
            popoverTargetAction="hide"
            aria-label={t("common.close")}
          >
            <Icon name="close" />
          </button>
        </div>
        <div className="drawer__body">{children}</div>
        {footer && <div className="drawer__footer">{footer}</div>}
      </div>
      {/* A popover's own backdrop lets a tap through to the link beneath. */}
      <button
        type="button"
        className="drawer__backdrop"
        popoverTarget={id}
        popoverTargetAction="hide"
        tabIndex={-1}
        aria-hidden="true"
      />
    </div>
  );
}
