import { writeFileSync } from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { temporaryFolder } from "../../tests/support/temporary-folder";
import { checkDisk } from "./disk-check";
import { Health, HealthProblem } from "./health";

afterEach(() => void vi.useRealTimers());

test("tells the merchant a check's advice, and never its error", async () => {
  const health = new Health();
  health.addCheck("fine", async () => null);
  health.addCheck("plain", () => Promise.reject(new Error("postgres://a:secret@host")));
  health.addCheck("advised", async () => false, { advice: "Call the warehouse." });
  health.addCheck("low", () => Promise.reject(new HealthProblem("Low.", { isWarning: true })));
  expect(await health.report()).toEqual({ fine: true, plain: false, advised: false, low: true });
  expect((await health.degradations()).map(({ advice }) => advice)).toEqual([
    `The shop's "plain" check fails. Tell whoever runs the shop's server.`,
    "Call the warehouse.",
    "Low.",
  ]);
});

test("keeps no screen waiting for a check that hangs, and runs it once for all who ask", async () => {
  vi.useFakeTimers();
  const health = new Health();
  const check = vi.fn(() => new Promise(() => {}));
  health.addCheck("hung", check, { everyMs: 5000 });
  const first = health.degradations(300);
  await vi.advanceTimersByTimeAsync(300);
  expect(await first).toEqual([]);
  await vi.advanceTimersByTimeAsync(5000);
  expect(await health.degradations(300)).toMatchObject([{ name: "hung" }]);
  expect(check).toHaveBeenCalledOnce();
});

test("a folder that can't be written fails, or warns if the shop can do without it", async () => {
  const file = path.join(await temporaryFolder(), "in-its-place");
  writeFileSync(file, "");
  for (const mustBeWritable of [true, false]) {
    const checking = checkDisk({ path: file, disk: "The disk", holds: "Orders", mustBeWritable });
    await expect(checking).rejects.toMatchObject({
      message: expect.stringContaining("The disk can't be written."),
      isWarning: !mustBeWritable,
    });
  }
});
