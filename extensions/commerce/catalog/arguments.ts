import { GraphQLError, GraphQLScalarType, Kind } from "graphql";
import type { ListingQuery } from "./backend";

const DEFAULT_PAGE_SIZE = 24;
const MAX_PAGE_SIZE = 100;

type Params = Omit<ListingQuery, "categoryId" | "search">;

/** The GraphQL input, in which anything may be left out or null. */
export type ListingParams = { [Name in keyof Params]?: Params[Name] | null };

function badInput(message: string): GraphQLError {
  const extensions = { code: "BAD_USER_INPUT", http: { status: 400 } };
  return new GraphQLError(message, { extensions });
}

export function checkCount(name: string, value: number, max: number = Infinity): number {
  if (value >= 1 && value <= max) return value;
  const range = max === Infinity ? "1 or more" : `from 1 to ${max}`;
  throw badInput(`${name} must be ${range}, but is ${value}.`);
}

export function readListingParams(params: ListingParams | null | undefined): Params {
  return {
    filters: params?.filters ?? [],
    minPrice: params?.minPrice ?? undefined,
    maxPrice: params?.maxPrice ?? undefined,
    sort: params?.sort ?? "RELEVANCE",
    page: checkCount("page", params?.page ?? 1),
    pageSize: checkCount("pageSize", params?.pageSize ?? DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE),
  };
}

function wholeAmount(value: unknown): number {
  if (typeof value === "number" && Number.isSafeInteger(value)) return value;
  throw badInput("An amount is a whole number of minor units, such as 1250 for 12.50.");
}

/** GraphQL's Int stops at 32 bits, which prices in some currencies exceed. */
export const MinorUnits = new GraphQLScalarType({
  name: "MinorUnits",
  description: "A whole number of a currency's smallest unit: 1250 USD is $12.50.",
  serialize: wholeAmount,
  parseValue: wholeAmount,
  parseLiteral: (node) => wholeAmount(node.kind === Kind.INT ? Number(node.value) : undefined),
});
