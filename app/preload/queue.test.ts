import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "vitest";
import { PreloadQueue } from "./queue";

function setUp() {
  const queue = new PreloadQueue({ maxConcurrentPreload: 2, maxPreloadQueueLength: 3 });
  const started = new Map();
  const add = (keys, urgent = false) => {
    for (const key of keys) {
      queue.add(
        key,
        (signal) => new Promise((resolve, reject) => started.set(key, { signal, resolve, reject })),
        urgent,
      );
    }
  };
  const finishAll = async () => {
    for (const task of started.values()) {
      task.reject(new Error("Failed"));
      await tick();
    }
  };
  return { queue, started, add, finishAll, order: () => [...started.keys()].join("") };
}

test("runs a few at once, and drops the oldest of those that wait", async () => {
  const { add, order, finishAll } = setUp();
  add("abacdefg");
  expect(order()).toBe("ab");
  await finishAll();
  expect(order()).toBe("abefg");
});

test("starts first what the shopper last reached for", async () => {
  const { add, order, finishAll } = setUp();
  add("abcd");
  add("ed", true);
  await finishAll();
  expect(order()).toBe("abdec");
});

test("gives way to a navigation, all but the work on its own page", async () => {
  const { queue, add, order, started, finishAll } = setUp();
  add("abc");
  queue.giveWayTo("b");
  expect([started.get("a").signal.aborted, started.get("b").signal.aborted]).toEqual([true, false]);
  add("d");
  await finishAll();
  expect(order()).toBe("ab");
  queue.resume();
  expect(order()).toBe("abd");
});
