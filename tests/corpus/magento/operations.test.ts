import { parse, validate } from "graphql";
import { describe, expect, test } from "vitest";
import { Operation } from "../../../extensions/magento2/client/operation";
import { lacksSharedData } from "../../support/requirements";
import { outsideOpenSource, sizeOf } from "./open-source";
import { schemaOf, VERSIONS } from "./recordings";
import { LIMITS } from "./server/execute";

const modules = import.meta.glob(["../../../extensions/magento2/**/*.ts", "!**/*.test.ts"], {
  eager: true,
});
const sources = import.meta.glob(["../../../extensions/magento2/**/*.ts", "!**/*.test.ts"], {
  eager: true,
  query: "?raw",
  import: "default",
});

const operations = Object.values(modules)
  .flatMap((module) => Object.values(module as object))
  .filter((value) => value instanceof Operation);

describe.skipIf(lacksSharedData())("the operations that Magento gets", () => {
  test("are all exported, and so all checked here", () => {
    const written = Object.values(sources)
      .join("\n")
      .match(/=\s+(new Operation|cartMutation|action)\(/g);
    expect(operations.length).toBeGreaterThan(30);
    expect(operations).toHaveLength(written!.length);
  });

  test.each(VERSIONS)("are valid in %s, and use only what Open Source has", (version) => {
    const schema = schemaOf(version);
    const problems = operations.flatMap(({ name, text }) => {
      const document = parse(text);
      const invalid = validate(schema, document).map(({ message }) => message);
      return [...invalid, ...outsideOpenSource(schema, document)].map((why) => `${name}: ${why}`);
    });
    expect(problems).toEqual([]);
  });

  test("stay within Magento's default limits on complexity and depth", () => {
    const tooLarge = operations.filter(({ text }) => {
      const { fields, depth } = sizeOf(parse(text));
      return fields > LIMITS.fields || depth > LIMITS.depth;
    });
    expect(tooLarge.map(({ name }) => name)).toEqual([]);
  });

  test("put no cart and no customer in a URL", () => {
    const personal = operations.filter(
      ({ text, isWrite }) => isWrite || /cart|customer/i.test(text),
    );
    expect(personal.filter(({ isPublic }) => isPublic)).toEqual([]);
  });

  test.each([
    ["Cart.applied_gift_cards", `{ cart(cart_id: "a") { applied_gift_cards { __typename } } }`, {}],
    ["ProductInterface.staged", `{ products(search: "a") { items { staged } } }`, {}],
    [
      "CustomerCreateInput.allow_remote_shopping_assistance",
      `mutation ($input: CustomerCreateInput!) { createCustomerV2(input: $input) { __typename } }`,
      { input: { allow_remote_shopping_assistance: true } },
    ],
  ])("would be caught using %s, which both schemas have", (name, text, variables) => {
    const [schema, document] = [schemaOf("2.4.6"), parse(text)];
    expect(validate(schema, document)).toEqual([]);
    expect(outsideOpenSource(schema, document, variables)).toEqual([expect.stringContaining(name)]);
  });
});
