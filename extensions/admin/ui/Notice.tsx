import type { ReactNode } from "react";

interface NoticeProps {
  tone?: "info" | "success" | "warning" | "error";
  children: ReactNode;
}

export default function Notice({ tone = "info", children }: NoticeProps): ReactNode {
  return (
    <div
      className={`admin-notice admin-notice--${tone}`}
      role={tone === "error" ? "alert" : "status"}
    >
      {children}
    </div>
  );
}
