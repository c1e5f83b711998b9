import { visit } from "graphql";
import { expect, test } from "vitest";
import en from "../translations/en.json";
import fr from "../translations/fr.json";
import typeDefs from "./schema.gql";

test("has a message for every error code, in English and in French", () => {
  const ids = [];
  visit(typeDefs, {
    EnumValueDefinition: ({ name }) => void ids.push(`server.commerce.${name.value}`),
  });
  expect(ids).toContain("server.commerce.SOLD_OUT");
  expect(Object.keys(en)).toEqual(expect.arrayContaining(ids));
  expect(Object.keys(fr)).toEqual(Object.keys(en));
});
