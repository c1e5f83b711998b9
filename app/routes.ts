import { readFileSync } from "node:fs";
import path from "node:path";
import type { RouteConfig } from "@react-router/dev/routes";

// The table is composed from the extensions in build/routes/, before React Router asks for it.
const table = path.join(process.env.REACT_ROUTER_ROOT ?? "", "routes.json");
const routes: RouteConfig = JSON.parse(readFileSync(table, "utf8"));

export default routes;
