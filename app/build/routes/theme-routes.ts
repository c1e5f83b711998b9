import { UserError } from "../../extension/user-error";
import { winningFiles, type ThemeFiles } from "../theme-files";

// The older convention, in `theme/routes/`: a folder for each segment, `[slug].js` for a param,
// `_layout.js` to replace a folder's layout and `_inner-layout.js` to nest one in it.

export interface ThemeRoute {
  /** Its name in the flat convention. */
  name: string;
  file: string;
  /** A layout that takes `children`, where the router expects an `<Outlet>`. */
  isLayout: boolean;
}

const MAIN_LAYOUT = "_main";
const ROUTE_FILE = /^theme\/routes\/(?!.*\.(test|spec|d|server)\.)(.+)\.[jt]sx?$/;

function partOf(segment: string): string {
  const param = /^\[(\w+)\]$/.exec(segment)?.[1];
  return param ? `$${param}` : segment.replaceAll(".", "[.]");
}

export function readThemeRoutes(theme: ThemeFiles): ThemeRoute[] {
  const files = new Map(
    [...winningFiles(theme, ROUTE_FILE)].map(([id, file]) => [id.replace(ROUTE_FILE, "$2"), file]),
  );
  const layoutIn = (folders: string[]): string | undefined =>
    files.get([...folders, "_layout"].join("/"));

  return [...files].map(([relative, file]) => {
    const folders = relative.split("/");
    const base = folders.pop() ?? "";
    if (base === "_inner-layout" && layoutIn(folders)) {
      throw new UserError(
        `${file} and ${layoutIn(folders)} are both that folder's layout. Remove one.`,
      );
    }
    // The folders above the nearest `_layout` give their path alone, which a trailing `_` says.
    const own = folders.findLastIndex((_, index) => layoutIn(folders.slice(0, index + 1)));
    const parts = folders.map((folder, index) => partOf(folder) + (index < own ? "_" : ""));
    if (own < 0) parts.unshift(MAIN_LAYOUT);

    const isLayout = base === "_layout" || base === "_inner-layout";
    if (base === "_inner-layout" && folders.length === 0) {
      throw new UserError(`${file} must be in a folder. To change every page, name it _layout.`);
    }
    if (!isLayout) parts.push(base === "index" ? "_index" : partOf(base));
    return { name: parts.join("."), file, isLayout };
  });
}

export function layoutModule(file: string): string {
  return [
    'import { Outlet } from "react-router";',
    `import Layout from ${JSON.stringify(file)};`,
    "export default function LayoutRoute() {",
    "  return <Layout><Outlet /></Layout>;",
    "}",
    "",
  ].join("\n");
}
