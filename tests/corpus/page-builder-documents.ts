import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { sharedData } from "../support/requirements";

export interface RealDocument {
  /** Fit for a URL. */
  name: string;
  html: string;
}

export function pageBuilderDocuments(
  stages = ["stored", "graphql", "filter-pairs"],
): RealDocument[] {
  return stages.flatMap((stage) => {
    const folder = path.join(sharedData, "page-builder", stage);
    return readdirSync(folder).map((file) => ({
      name: path.basename(file, ".html").toLowerCase().replaceAll("_", "-"),
      html: readFileSync(path.join(folder, file), "utf8"),
    }));
  });
}
