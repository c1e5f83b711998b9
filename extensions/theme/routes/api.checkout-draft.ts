import type { ActionFunctionArgs } from "react-router";
import { readSubmission } from "theme/components/forms/formAction.server";
import requirePermission from "theme/navigation/requirePermission";
import { saveDraft } from "theme/pages/Checkout/draft.server";

export async function action(args: ActionFunctionArgs): Promise<Response> {
  const { app, values } = await readSubmission(args);
  requirePermission(app, "commerce.checkout");
  await saveDraft(app, values);
  return new Response(null, { status: 204 });
}
