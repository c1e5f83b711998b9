import type { ComponentType } from "react";
import NotFound from "theme/pages/Error/NotFound";
import RateLimited from "theme/pages/Error/RateLimited";
import Unavailable from "theme/pages/Error/Unavailable";
import UnexpectedError from "theme/pages/Error/UnexpectedError";

type ErrorComponent = ComponentType<{ status: number }>;

/** The page for each HTTP status, and a default for the rest. */
export const appErrorPages: { [status: number]: ErrorComponent; default: ErrorComponent } = {
  404: NotFound,
  429: RateLimited,
  503: Unavailable,
  default: UnexpectedError,
};

export default appErrorPages;
