import { expect, test } from "vitest";
import { mergeStaleForm } from "./form-state";

test("never pairs one person's discount with another's kind", () => {
  const seen = {
    code: "A",
    kind: "amount",
    discount: "50",
    startsOn: "",
    endsOn: "",
    usageLimit: "",
  };
  const stored = { ...seen, kind: "percent", discount: "10", usageLimit: "5" };
  expect(mergeStaleForm({ ...seen, discount: "90" }, seen, stored)).toEqual({
    texts: { ...seen, discount: "90", usageLimit: "5" },
    seen: stored,
    theirs: { kind: "percent", discount: "10", usageLimit: "5" },
  });
});
