import { UnavailableError } from "../server/unavailable-error";
import type { Extension, LifecycleHooks } from "./define-extension";
import { UserError, isUserError, messageOf } from "./user-error";

/** Calls one hook of each extension, in order. A failure names the extension. */
export async function runHooks<Name extends keyof LifecycleHooks>(
  extensions: Extension[],
  name: Name,
  call: (hook: NonNullable<LifecycleHooks[Name]>) => void | Promise<void>,
): Promise<void> {
  for (const extension of extensions) {
    const hook = extension.unstable_lifecycleHooks?.[name];
    if (!hook) continue;
    try {
      // Most hooks are not async, and this runs on every request.
      const running = call(hook);
      if (running) await running;
    } catch (cause) {
      const isAnswer = cause instanceof Response || cause instanceof UnavailableError;
      if (isAnswer && name !== "onServerInit") throw cause;
      const message = `Extension "${extension.name}", in ${name}: ${messageOf(cause)}`;
      throw isUserError(cause) ? new UserError(message) : new Error(message, { cause });
    }
  }
}
