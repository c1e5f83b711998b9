import path from "node:path";
import { testOn } from "../support/e2e";
import { sharedData } from "../support/requirements";

const luma = path.join(sharedData, "luma");

/** On Luma's catalogue. Files that share it share its import. */
export const test = testOn({
  imports: [[path.join(luma, "products.csv"), "--media", path.join(luma, "media")]],
});
