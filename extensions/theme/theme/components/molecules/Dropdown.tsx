import { useEffect, useRef, type ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";

interface DropdownProps {
  label: ReactNode;
  className?: string;
  /** Of the dropdowns that share a group, one is open at a time. */
  group?: string;
  children: ReactNode;
}

/**
 * A panel of links under a button. The browser opens and closes it, so it needs no script. With
 * one, it also closes on Escape, on following a link, and on clicking or tabbing elsewhere.
 */
export default function Dropdown({ label, className, group, children }: DropdownProps): ReactNode {
  const ref = useRef<HTMLDetailsElement>(null);

  useEffect(() => {
    function dismiss(event: MouseEvent | KeyboardEvent) {
      const details = ref.current;
      if (!details?.open || !(event.target instanceof Element)) return;
      const inside = details.contains(event.target);
      const done =
        event instanceof KeyboardEvent
          ? event.key === "Escape" || (event.key === "Tab" && !inside)
          : !inside || event.target.closest("a") !== null;
      if (!done) return;
      if (inside) details.querySelector("summary")?.focus({ preventScroll: true });
      details.open = false;
    }
    document.addEventListener("click", dismiss);
    document.addEventListener("keyup", dismiss);
    return () => {
      document.removeEventListener("click", dismiss);
      document.removeEventListener("keyup", dismiss);
    };
  }, []);

  return (
    // The shopper may have opened it before the script arrived.
    <details ref={ref} name={group} className={className ?? "dropdown"} suppressHydrationWarning>
      <summary>
        {label}
        <Icon name="down" />
      </summary>
      {children}
    </details>
  );
}
