import type { PriceFormat } from "./cells/price";
import type { MediaPlan } from "./media/plan";
import type { GivenConventions } from "./products/conventions";
import type { Findings } from "./report/findings";
import type { StoreViews } from "./store-views";

/** What the readers of an import's files share. */
export interface Reading extends GivenConventions {
  format: PriceFormat;
  storeViews: StoreViews;
  /** Those that have a rate of their own, in lower case. */
  taxClasses: string[];
  media: MediaPlan;
  findings: Findings;
}
