import { redirect, type ActionFunctionArgs, type LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { endLogin } from "../access/session.server";
import { HOME_PATH, LOGIN_PATH } from "../paths";

export async function loader(args: LoaderFunctionArgs): Promise<Response> {
  await requireAdmin(args, "admin.access");
  return redirect(HOME_PATH);
}

export async function action(args: ActionFunctionArgs): Promise<Response> {
  const { app } = await requireAdmin(args, "admin.access");
  await endLogin(app.user);
  return redirect(LOGIN_PATH);
}
