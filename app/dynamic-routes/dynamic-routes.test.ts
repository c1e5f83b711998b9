import { expect, test, vi } from "vitest";
import { DynamicRoutes } from "./dynamic-routes";

/** Matchers that answer when the test says so, and record when they start. */
function setUp(matchers) {
  const routes = new DynamicRoutes();
  const started = [];
  const settle = {};
  for (const [name, options] of Object.entries(matchers)) {
    const matchUrl = () =>
      new Promise((resolve, reject) => {
        started.push(name);
        settle[name] = {
          match: () => resolve({ path: `/${name}` }),
          miss: () => resolve(undefined),
          reject,
        };
      });
    routes.registerUrlMatcher(name, () => ({ matchUrl }), options);
  }
  return { started, settle, result: routes.match("/page") };
}

test("runs batches in ascending order, each by priority and then by registration", async () => {
  const { started, settle, result } = setUp({
    A: { batchOrder: 1, priority: 1 },
    B: { priority: 2 },
    C: { batchOrder: 10 },
    D: { priority: 1 },
    E: { priority: 1 },
  });
  expect(started).toEqual(["D", "E", "B"]);
  for (const name of ["B", "D", "E"]) settle[name].miss();
  await vi.waitFor(() => expect(started).toEqual(["D", "E", "B", "A"]));
  settle.A.match();
  expect((await result).match.matcher).toBe("A");
  expect(started).not.toContain("C");
});

test("lets the first matcher in order win, however slow it is", async () => {
  const { settle, result } = setUp({ slow: {}, quick: {} });
  settle.quick.match();
  await new Promise((resolve) => setTimeout(resolve, 20));
  settle.slow.match();
  expect((await result).match.matcher).toBe("slow");
});

test("does not wait for a matcher that can no longer win", async () => {
  const { settle, result } = setUp({ first: {}, second: {} });
  settle.first.match();
  expect(await result).toEqual({ match: { path: "/first", matcher: "first" }, failures: [] });
  settle.second.reject(new Error("Nobody listens any more."));
});

test("goes on past a matcher that throws or times out, and reports both", async () => {
  const { settle, started, result } = setUp({
    broken: {},
    stuck: { timeout: 10 },
    last: { batchOrder: 1 },
  });
  settle.broken.reject(new Error("Down"));
  await vi.waitFor(() => expect(started).toContain("last"));
  settle.last.match();
  const { match, failures } = await result;
  expect(match.matcher).toBe("last");
  expect(failures.map(({ matcher, error }) => [matcher, error.message])).toEqual([
    ["broken", "Down"],
    ["stuck", "No answer within 10 ms."],
  ]);
});
