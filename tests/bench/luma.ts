import path from "node:path";
import { sharedData } from "../support/requirements";
import { startShop } from "../support/shop";

/** A full page of 24 products, with its facets. */
export const CATEGORY = "/en/women/tops.html";

export const LUMA_MEDIA = path.join(sharedData, "luma/media");

export const startLuma = (env = {}) =>
  startShop({
    imports: [[path.join(sharedData, "luma/products.csv"), "--media", LUMA_MEDIA]],
    env,
  });
