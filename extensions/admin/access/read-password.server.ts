import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { UserError } from "devanture/core";

/** Asked twice and not shown at a terminal, or else the first line of what is piped in. */
export async function readPassword(): Promise<string> {
  const { stdin: input, stderr } = process;
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({
    input,
    output: nowhere,
    terminal: !!input.isTTY,
    historySize: 0,
  });
  const lines = reader[Symbol.asyncIterator]();

  async function ask(prompt: string): Promise<string> {
    if (input.isTTY) stderr.write(prompt);
    const { value, done } = await lines.next();
    if (input.isTTY) stderr.write("\n");
    if (done) throw new UserError("No password was given, so nothing was changed.");
    return value.replace(/^\uFEFF/, "");
  }

  try {
    const password = await ask("Password: ");
    if (input.isTTY && password !== (await ask("Password again: "))) {
      throw new UserError("The two passwords differ, so nothing was changed.");
    }
    return password;
  } finally {
    reader.close();
  }
}
