import path from "node:path";
import { globSync } from "tinyglobby";
import { UserError } from "../../extension/user-error";

const SCRIPT = "{ts,tsx,js,jsx}";

/** By route name, its file: `cart.tsx`, or `cart/route.tsx` beside what it alone uses. */
export function readFlatFolder(folder: string): Map<string, string> {
  const routes = new Map<string, string>();
  const files = globSync([`*.${SCRIPT}`, `*/{route,index}.${SCRIPT}`], {
    cwd: folder,
    ignore: ["*.{test,spec,d,server,client}.*"],
  });
  for (const file of files.sort()) {
    const { dir, name: base } = path.parse(file);
    const twin = routes.get(dir || base);
    if (twin) {
      throw new UserError(`${twin} and ${path.join(folder, file)} are the same route. Remove one.`);
    }
    routes.set(dir || base, path.join(folder, file));
  }
  return routes;
}
