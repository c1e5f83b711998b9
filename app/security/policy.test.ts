import { expect, test } from "vitest";
import { createPolicy } from "./policy";

const policyWith = (directives) =>
  createPolicy({ extensions: [{ name: "acme", contentSecurityPolicy: { directives } }] }, {})("n");

test("an extension's sources join the defaults, and replace 'none'", () => {
  const policy = policyWith({ fontSrc: ["https://fonts.example"], objectSrc: ["'self'"] });
  expect(policy).toContain("font-src 'self' data: https://fonts.example;");
  expect(policy).toContain("object-src 'self';");
});

test.each([
  [{ scriptSrc: ["'unsafe-inline'"] }, /"acme".*scriptSrc can't have 'unsafe-inline'/],
  [{ imgSrc: ["a.example; script-src *"] }, /A source is one origin/],
  [{ imgSrc: ["self"] }, /single quotes/],
  [{ scriptSource: [] }, /scriptSource is none of/],
])("%j stops the start, by name", (directives, message) => {
  expect(() => policyWith(directives)).toThrow(message);
});
