import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { WaitingLine } from "./waiting-line";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const lineOf = (places) =>
  new WaitingLine({ places, timeoutMs: 1000, refusal: () => new Error("stuck") });

/** Gives what became of each, in the order in which it happened. */
async function run(line, jobs: { ms: number; gaveUp?: boolean }[]) {
  const events = [];
  jobs.forEach(async ({ ms, gaveUp }, index) => {
    const leave = await line.join().catch(() => void events.push(`${index} refused`));
    if (!leave) return;
    events.push(`${index} served`);
    setTimeout(() => leave({ gaveUp }), ms);
  });
  await vi.runAllTimersAsync();
  return events;
}

test("serves everyone in order, however long the line, while it moves", async () => {
  const jobs = Array.from({ length: 50 }, () => ({ ms: 900 }));
  expect(await run(lineOf(2), jobs)).toEqual(jobs.map((_, index) => `${index} served`));
});

test("refuses those who wait in a line that is stuck, and serves again afterwards", async () => {
  const line = lineOf(1);
  expect(await run(line, [{ ms: 1100 }, { ms: 1 }])).toEqual(["0 served", "1 refused"]);
  expect(await run(line, [{ ms: 1 }, { ms: 1 }])).toEqual(["0 served", "1 served"]);
});

test("refuses all who are behind one that gave up, unless others got through meanwhile", async () => {
  const blocked = { ms: 500, gaveUp: true };
  expect(await run(lineOf(1), [blocked, { ms: 1 }])).toEqual(["0 served", "1 refused"]);
  const others = Array.from({ length: 4 }, () => ({ ms: 300 }));
  expect((await run(lineOf(2), [blocked, ...others])).join()).not.toContain("refused");
});
