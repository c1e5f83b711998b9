import { buildSchema, parse, validate } from "graphql";
import { expect, test } from "vitest";
import { limitCost } from "./limit-cost";

const schema = buildSchema(
  "type Item { name: String, related: [Item!]! } type Query { item: Item }",
);
const refusals = (query) =>
  validate(schema, parse(query), [limitCost]).map(({ message }) => message);
const nested = (levels) => `${"related { ".repeat(levels)}name${" }".repeat(levels)}`;

test("lets four lists nest, and not five", () => {
  expect(refusals(`{ item { ${nested(4)} } }`)).toEqual([]);
  expect(refusals(`{ item { ${nested(5)} } }`)).toEqual([
    expect.stringMatching(/costs 112111, and the limit is 50000/),
  ]);
});

test("counts each alias of a root field", () => {
  const aliases = (count) =>
    `{ ${Array.from({ length: count }, (_, index) => `a${index}: item { name }`).join(" ")} }`;
  expect([refusals(aliases(40)).length, refusals(aliases(60)).length]).toEqual([0, 1]);
});

test("counts through fragments, however they multiply or loop", () => {
  const doubling = Array.from(
    { length: 60 },
    (_, index) => `fragment F${index} on Item { ...F${index + 1} ...F${index + 1} name }`,
  );
  expect(refusals(`{ item { ...F0 } } ${doubling.join(" ")}`)).toHaveLength(1);
  expect(refusals(`{ item { ... on Item { ${nested(5)} } } }`)).toHaveLength(1);
  expect(refusals("{ item { ...Loop } } fragment Loop on Item { related { ...Loop } }")).toEqual(
    [],
  );
});
