import { use, type ReactNode } from "react";
import { FormResultContext } from "theme/components/forms/formResult";

/** Sends back what the form first showed, so that its action can tell what was changed. */
export default function ShownValues({ value }: { value: string | undefined }): ReactNode {
  const sent = use(FormResultContext)?.values.shown;
  return <input type="hidden" name="shown" value={sent ?? value ?? ""} />;
}
