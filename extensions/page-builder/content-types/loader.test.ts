import { parseHtml } from "devanture/wysiwyg";
import { expect, test, vi } from "vitest";
import { readMagentoContent } from "../master-format/read";
import { PageBuilderLoader } from "./loader";

test("an unknown content type is reported, and one that needs no data is not", () => {
  const warn = vi.fn();
  const [node] = parseHtml("<div></div>").childNodes;
  for (const name of ["text", "dynamic_block"]) new PageBuilderLoader(warn).dataOf(node, name);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"dynamic_block" is unknown')]]);
});

test("a contained row has the background of its inner part", () => {
  const source = `<div data-content-type="row" data-appearance="contained">
    <div data-element="inner" data-background-images='{"mobile_image":"/media/a.jpg"}'></div></div>`;
  const [row] = readMagentoContent(source, { policy: { origins: [] } }).childNodes;
  expect(new PageBuilderLoader(vi.fn()).dataOf(row, "row")).toMatchObject({
    appearance: "contained",
    mobileImage: "/media/a.jpg",
  });
});

test("a map keeps the locations that have a position", () => {
  const saved = [
    { position: { latitude: "1.5", longitude: 2 }, city: "Lille", zipcode: 59000, country: [] },
    { position: { latitude: "north", longitude: 2 } },
    null,
  ];
  const [map] = parseHtml(`<div data-locations='${JSON.stringify(saved)}'></div>`).childNodes;
  expect(new PageBuilderLoader(vi.fn()).dataOf(map, "map").locations).toEqual([
    { latitude: 1.5, longitude: 2, name: "", address: "Lille, 59000", phone: "", comment: "" },
  ]);
});
