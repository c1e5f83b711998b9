import { execute, getOperationAST, parse, validate } from "graphql";
import { outsideOpenSource, sizeOf } from "../open-source";
import { schemaOf } from "../recordings";
import { cartResolvers } from "./carts";
import { catalogResolvers } from "./catalog";
import { checkoutResolvers } from "./checkout";
import { contentResolvers } from "./content";
import { customerResolvers } from "./customers";
import { STORES } from "./values";

/** The defaults of Magento's QueryComplexityLimiter. */
export const LIMITS = { fields: 300, depth: 20 };

const rootValue = {
  ...catalogResolvers,
  ...contentResolvers,
  ...cartResolvers,
  ...checkoutResolvers,
  ...customerResolvers,
};

const refusal = (status, message, category?) => ({
  status,
  body: { errors: [{ message, extensions: category && { category } }] },
});

const checked = new Map();

function check(version, query) {
  const document = parse(query);
  const { fields, depth } = sizeOf(document);
  const problems = validate(schemaOf(version), document).map(({ message }) => message);
  if (fields > LIMITS.fields)
    problems.push(`Max query complexity should be 300 but got ${fields}.`);
  if (depth > LIMITS.depth) problems.push(`Max query depth should be 20 but got ${depth}.`);
  return { document, problems };
}

/** Answers a GraphQL request as Magento Open Source does. */
export async function answer({ method, headers, query, variables }, { version, data, state }) {
  const isOld = version === "2.4.6";
  const store = STORES[headers.store ?? "default"];
  if (!store) return refusal(isOld ? 500 : 400, "Requested store is not found", "graphql-input");
  const currency = headers["content-currency"] ?? store.currencies[0];
  if (!store.currencies.includes(currency))
    return refusal(isOld ? 500 : 400, "Please correct the target currency", "graphql-input");
  const customer = state.tokens.get(headers.authorization?.replace("Bearer ", ""));
  if (headers.authorization && !customer && !isOld)
    return refusal(401, "Consumer key has expired", "graphql-authentication");

  if (!checked.has(version + query)) checked.set(version + query, check(version, query));
  const { document, problems } = checked.get(version + query);
  if (method === "GET" && getOperationAST(document)?.operation === "mutation")
    return refusal(500, "Mutation requests allowed only for POST requests", "graphql-input");
  const schema = schemaOf(version);
  const [problem] = [...problems, ...outsideOpenSource(schema, document, variables)];
  if (problem) return refusal(isOld ? 200 : 400, problem);

  const contextValue = { version, data, state, store, currency, customer };
  const { errors, ...body } = await execute({
    schema,
    document,
    rootValue,
    contextValue,
    variableValues: variables,
  });
  // Outside its developer mode, Magento reports the first error only.
  const first = errors?.[0];
  return { status: 200, body: { errors: first && (first.extensions.parts ?? [first]), ...body } };
}
