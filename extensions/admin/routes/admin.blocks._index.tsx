import type { ActionFunction, LoaderFunction } from "react-router";
import { createFromForm, loadList } from "../content/list/list.server";

export const loader: LoaderFunction = (args) => loadList(args, "block");

export const action: ActionFunction = (args) => createFromForm(args, "block");

export { keepForm as clientAction } from "../keep-form";

export { default } from "../content/list/ContentList";
