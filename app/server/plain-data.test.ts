import fc from "fast-check";
import { RouterContextProvider } from "react-router";
import { expect, test } from "vitest";
import { withPlainData } from "../browser/handoff";
import { plainDataOf, setPlainDataAside } from "./plain-data";

/** What the router is left with, what goes as JSON, and what the browser makes of the two. */
function send(result) {
  const context = new RouterContextProvider();
  const left = { page: setPlainDataAside(context, "page", result) };
  const json = JSON.stringify(plainDataOf(context, left));
  return { left: left.page, json, received: withPlainData(left, JSON.parse(json)).page };
}

test("sends as JSON the fields that it can hold, and leaves the router the others", () => {
  const loop = { inside: [] };
  loop.inside.push(loop);
  const others = { at: [new Date(0)], late: Promise.resolve(), gap: { a: undefined }, loop };
  const { left, json } = send({ items: [{ name: "Mug", price: 1.5 }], ...others });
  expect(json).toBe('{"page":{"items":[{"name":"Mug","price":1.5}]}}');
  expect(left).toEqual({ items: null, ...others });
});

test("gives the browser whatever the loader returned", () => {
  const anything = fc.anything({ withDate: true, withMap: true, withBigInt: true, maxDepth: 3 });
  const result = fc.oneof(anything, fc.dictionary(fc.string(), anything));
  fc.assert(
    fc.property(result, (returned) => void expect(send(returned).received).toEqual(returned)),
    { seed: 20_267, numRuns: 2000 },
  );
});

test("sends nothing of a route whose data the router has dropped", () => {
  const context = new RouterContextProvider();
  setPlainDataAside(context, "page", { name: "Mug" });
  expect(plainDataOf(context, { page: undefined })).toEqual({});
});
