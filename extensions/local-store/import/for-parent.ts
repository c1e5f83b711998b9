import { UserError, type CommandInput } from "devanture/core";
import { digestOf, type ImportDigest } from "./report/digest";
import type { Progress } from "./report/progress";
import { importAsAsked } from "./run-import";

export type ImportMessage = { progress: Progress } | { digest: ImportDigest } | { refusal: string };

function tell(message: ImportMessage): Promise<unknown> {
  return new Promise((resolve) => process.send?.(message, undefined, undefined, resolve));
}

/** `devanture import`, when a server has started it for the admin. It ends if that server does. */
export async function importForParent(input: CommandInput): Promise<void> {
  if (!process.connected) throw new UserError("The server that asked for this import has gone.");
  process.once("disconnect", () => process.exit(1));
  try {
    const report = await importAsAsked(input, (progress) => void tell({ progress }));
    await tell({ digest: digestOf(report) });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await tell({ refusal: error.message });
  }
}
