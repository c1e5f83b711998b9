import type { ActionFunction } from "react-router";

/**
 * Answers 400 when an action lets the failure of `request.formData()` escape: that is the
 * sender's mistake, and no fault for the log. An action that catches it gets the usual error.
 */
export function refuseUnreadableForms(action: ActionFunction): ActionFunction {
  return async (args) => {
    const { request } = args;
    const read = request.formData.bind(request);
    let failure: unknown;
    request.formData = () => {
      // Reading it twice is the action's own fault.
      if (request.bodyUsed) return read();
      return read().catch((error: unknown) => {
        failure = error;
        throw error;
      });
    };
    try {
      return await action(args);
    } catch (error) {
      if (error !== failure || !(error instanceof TypeError)) throw error;
      throw new Response("The request's body is not a form that can be read.", { status: 400 });
    }
  };
}
