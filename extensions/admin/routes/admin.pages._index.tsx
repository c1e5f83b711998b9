import type { ActionFunction, LoaderFunction } from "react-router";
import { createFromForm, loadList } from "../content/list/list.server";

export const loader: LoaderFunction = (args) => loadList(args, "page");

export const action: ActionFunction = (args) => createFromForm(args, "page");

export { keepForm as clientAction } from "../keep-form";

export { default } from "../content/list/ContentList";
