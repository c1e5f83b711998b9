import { testOn } from "../../support/e2e";
import { exampleProject } from "../../support/shop";

export { expect, visit } from "../../support/e2e";

/** The proxy is trusted so that each test can be a client of its own, with its own rate limits. */
export const test = testOn({
  project: exampleProject,
  env: { FRONT_COMMERCE_TRUSTED_PROXIES: "loopback", ACME_RETURN_DAYS: "14" },
});
