import { expect, test } from "vitest";
import { endpointsOf } from "./endpoint";

test.each([
  "https://m.example/shop",
  "https://m.example/shop/",
  " https://m.example/shop/graphql/",
])("finds the API and the media from %j", (endpoint) => {
  expect(endpointsOf({ endpoint, imagesPath: "/upload" })).toEqual({
    graphql: "https://m.example/shop/graphql",
    media: "https://m.example/shop/upload",
  });
});

test("takes media from another host", () => {
  const settings = { endpoint: "https://m.example", imagesPath: "https://cdn.example/media" };
  expect(endpointsOf(settings).media).toBe("https://cdn.example/media");
});

test.each(["", "m.example", "ftp://m.example", "https://me:secret@m.example"])(
  "says how to mend the endpoint %j",
  (endpoint) => {
    expect(() => endpointsOf({ endpoint, imagesPath: "" })).toThrow(
      /FRONT_COMMERCE_MAGENTO_ENDPOINT/,
    );
  },
);
