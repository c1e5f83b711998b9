import type { ReactNode } from "react";
import Icon from "./Icon";

interface IconButtonProps {
  icon: string;
  label: string;
  pressed?: boolean;
  /** It keeps the focus, which `disabled` would drop. */
  off?: boolean;
  onClick(): void;
}

export default function IconButton({
  icon,
  label,
  pressed,
  off,
  onClick,
}: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="editor-tool"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      aria-disabled={off || undefined}
      onClick={(event) => {
        // On the canvas, Puck would take the click for one on the background.
        event.stopPropagation();
        if (!off) onClick();
      }}
    >
      <Icon name={icon} />
    </button>
  );
}
