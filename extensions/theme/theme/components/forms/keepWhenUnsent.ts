import { data, isRouteErrorResponse, type ClientActionFunctionArgs } from "react-router";
import type { FormResult } from "theme/components/forms/formResult";
import { formValues, withoutPasswords } from "theme/components/forms/formValues";

/** A `clientAction`: when the shop can't be reached, the form stays, with all that was typed. */
export default async function keepWhenUnsent(args: ClientActionFunctionArgs): Promise<unknown> {
  const values = withoutPasswords(formValues(await args.request.clone().formData()));
  try {
    return await args.serverAction();
  } catch (thrown) {
    const isRedirect = thrown instanceof Response;
    if (isRedirect || (isRouteErrorResponse(thrown) && thrown.status < 429)) throw thrown;
    const result: FormResult = { intent: values.intent ?? "", values, errors: {}, unsent: true };
    return data(result, 503);
  }
}
