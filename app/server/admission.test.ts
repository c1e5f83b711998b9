import pino from "pino";
import { expect, test } from "vitest";
import { Admission } from "./admission";

const admissionOf = (limit) => new Admission(limit, pino({ level: "silent" }));

test("refuses a read beyond the limit until another ends, and counts writes apart", () => {
  const admission = admissionOf(2);
  const admit = (method) => admission.admit({ method, complete: true });
  const [leave] = [admit("GET"), admit("HEAD")];
  expect([!!admit("GET"), !!admit("POST")]).toEqual([false, true]);
  leave();
  expect([!!admit("GET"), !!admit("GET")]).toEqual([true, false]);
});

test("lets no client keep others out by sending its body slowly", () => {
  const admission = admissionOf(1);
  const slow = { method: "POST", complete: false };
  admission.admit(slow);
  const leave = admission.admit({ method: "POST", complete: true });
  leave();
  slow.complete = true;
  expect(admission.admit({ method: "POST", complete: true })).toBeUndefined();
});
