import { UserError, type CommandInput } from "devanture/core";
import { addMember, openDatabase, setPassword } from "devanture/local-store/back-office";
import { LOGIN_PATH } from "../paths";
import { hasLocalStore } from "../requirement";
import { ROLES } from "./permissions";
import { readPassword } from "./read-password.server";

export async function runAdminCommand({ args, options, config }: CommandInput): Promise<void> {
  const [action, email = ""] = args;
  if (!hasLocalStore(config)) {
    throw new UserError("The admin is off, because the shop's backend is not local-store.");
  }
  if (action !== "create" && action !== "reset-password") {
    throw new UserError(`"${action}" is not an action. Use create or reset-password.`);
  }
  if (action !== "create" && options.role) throw new UserError("--role only goes with create.");
  const role = ROLES.find((name) => name === (options.role ?? "owner"));
  if (!role) throw new UserError(`"${options.role}" is not a role. Use owner or editor.`);

  const password = await readPassword();
  const db = await openDatabase(config.settings);
  try {
    if (action === "create") {
      await addMember(db, { email, password, role });
      console.log(`${email} is now an ${role}. Log in at ${config.settings.url}${LOGIN_PATH}`);
    } else {
      await setPassword(db, email, password);
      console.log(`${email} has a new password, and is logged out everywhere.`);
    }
  } finally {
    await db.destroy();
  }
}
