import type { ReactNode } from "react";

interface NoticeProps {
  tone: "success" | "warning" | "error";
  /** For the answer to a form: a page that loads with it starts there. */
  takesFocus?: boolean;
  children: ReactNode;
}

export default function Notice({ tone, takesFocus, children }: NoticeProps): ReactNode {
  return (
    <div
      className={`notice notice--${tone}`}
      role={tone === "error" ? "alert" : "status"}
      tabIndex={-1}
      // oxlint-disable-next-line jsx-a11y/no-autofocus -- with no script, nothing else can
      autoFocus={takesFocus}
    >
      {children}
    </div>
  );
}
