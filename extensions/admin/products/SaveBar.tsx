import type { ReactNode } from "react";
import LogInLink from "../access/LogInLink";
import { useLeaveGuard } from "../ui/use-leave-guard";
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
  const trouble = troubleOf(form);
  useLeaveGuard(
    () => isChanged,
    async () => confirm("Your changes are not saved, and will be lost. Leave?"),
  );

  return (
    <div className="admin-save-bar">
      <p role="alert" className="admin-field__error">
        {trouble}
      </p>
      {form.isLoggedOut && <LogInLink />}
      <output className="admin-muted">{!trouble && STATES[form.state]}</output>
      <button
        className="admin-button admin-button--primary"
        aria-disabled={!isChanged || undefined}
      >
        Save
      </button>
    </div>
  );
}
