import { useEffect, type ReactNode } from "react";
import { useBlocker } from "react-router";
import Dialog from "../ui/Dialog";
import type { ProductForm } from "./use-product-form";

const STATES: Record<ProductForm["state"], string> = {
  unchanged: "",
  changed: "Unsaved changes",
  saving: "Saving…",
  saved: "Saved.",
};

function troubleOf({ failure, problems: [first, ...more] }: ProductForm): string | undefined {
  if (!first) return failure;
  return `Nothing was saved. ${more.length > 0 ? `${more.length + 1} fields need a look.` : first.message}`;
}

/** It stays in view, and asks before unsaved changes are left behind. */
export default function SaveBar({ form }: { form: ProductForm }): ReactNode {
  const isChanged = form.state === "changed";
  const blocker = useBlocker(isChanged);
  const trouble = troubleOf(form);

  useEffect(() => {
    if (!isChanged) return;
    const ask = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", ask);
    return () => window.removeEventListener("beforeunload", ask);
  }, [isChanged]);

  return (
    <div className="admin-save-bar">
      <p role="alert" className="admin-field__error">
        {trouble}
      </p>
      <output className="admin-muted">{!trouble && STATES[form.state]}</output>
      <button
        className="admin-button admin-button--primary"
        aria-disabled={!isChanged || undefined}
      >
        Save
      </button>
      {blocker.state === "blocked" && (
        <Dialog title="Leave without saving?" onClose={blocker.reset}>
          <div className="admin-actions">
            <button type="button" className="admin-button" onClick={blocker.reset}>
              Keep editing
            </button>
            <button
              type="button"
              className="admin-button admin-button--danger"
              onClick={blocker.proceed}
            >
              Discard the changes
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
