import { expect, test, vi } from "vitest";
import { settings } from "./settings";

vi.mock("~/config/website", () => ({ default: { preload: { maxConcurrentPreload: 1 } } }));

test("a project's setting replaces its default, and leaves the others", () => {
  expect(settings).toMatchObject({ maxConcurrentPreload: 1, maxPreloadQueueLength: 30 });
});
