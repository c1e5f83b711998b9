import { unescape } from "node:querystring";
import type { Loaders } from "devanture/types";

export interface LinkTarget {
  path: string;
  label: string;
}

async function load(kind: string, id: string, loaders: Loaders): Promise<LinkTarget | null> {
  if (kind === "page") {
    const page = await loaders.Content.page(id);
    return page && { path: page.path, label: page.title };
  }
  const { Catalog } = loaders;
  const found = await (kind === "product" ? Catalog.product(id) : Catalog.category(id));
  return found && { path: found.path, label: found.name };
}

/** `target` is such as `category/3`. A slash in a SKU or an identifier is written `%2F`. */
export async function loadLinkTarget(target: string, loaders: Loaders): Promise<LinkTarget | null> {
  const [kind = "", id = ""] = target.split("/");
  const found = await load(kind, unescape(id), loaders);
  if (!found)
    loaders.Wysiwyg.warn(`A link names the ${kind} "${id}", which this shop doesn't have.`);
  return found;
}
