import type { LoaderFunction } from "react-router";
import { loadEditScreen } from "../content/edit/load.server";

export const handle = { fullScreen: true };

export const loader: LoaderFunction = (args) => loadEditScreen(args, "page");

export { default } from "../content/edit/EditScreen";
