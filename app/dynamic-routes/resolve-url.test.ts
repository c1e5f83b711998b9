import { expect, test } from "vitest";
import { DynamicRoutes } from "./dynamic-routes";
import { resolveUrl } from "./resolve-url";

async function resolve(pathname, rule, answers) {
  const matchers = new DynamicRoutes(async () => ({}));
  matchers.registerUrlMatcher("test", () => ({ matchUrl: (path) => answers[path] }));
  const routes = { targetOf: ({ type }) => ({ routeId: type, params: {} }) };
  const services = { DynamicRoutes: matchers, logger: console };
  const outcome = await resolveUrl({ pathname, search: "" }, routes, services, rule);
  return outcome instanceof Response ? outcome.headers.get("location") : outcome?.routeId;
}

const wantsSlash = { "/é": { redirectTo: "/é/" }, "/é/": { type: "page" } };
const wantsNone = { "/a/": { redirectTo: "/a" }, "/a": { type: "page" } };

test("serves the page in place of a redirect that the trailing-slash rule would undo", async () => {
  expect(await resolve("/%C3%A9", "remove", wantsSlash)).toBe("page");
  expect(await resolve("/a/", "add", wantsNone)).toBe("page");
});

test("keeps a redirect that adds a slash where the rule allows either spelling", async () => {
  expect(await resolve("/%C3%A9", "ignore", wantsSlash)).toBe("/%C3%A9/");
});

test("spells a redirect's target as the rule wants it, to spare a second redirect", async () => {
  const moved = { "/old": { redirectTo: "/new/" } };
  expect(await resolve("/old", "remove", moved)).toBe("/new");
});

test.each(["remove", "add", "ignore"])("finds no page behind a loop, under %s", async (rule) => {
  const loop = { "/a": { redirectTo: "/a/" } };
  expect(await resolve(rule === "remove" ? "/a" : "/a/", rule, loop)).toBeUndefined();
});
