import type { ReactNode } from "react";

interface StepProps {
  title: string;
  /** Beside the title. */
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

export default function Step({ title, aside, className = "", children }: StepProps): ReactNode {
  return (
    <section className={`step ${className}`} aria-label={title}>
      <div className="step__header">
        <h2>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}
