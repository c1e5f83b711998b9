import type { ShopIntl } from "devanture/core";
import type { GraphQLContext } from "devanture/graphql";
import { describeRule } from "../catalog/quantity-rule";
import { Refusal, type Problem, type ShopperErrorCode } from "./refusal";

export interface ShopperError {
  code: ShopperErrorCode;
  field: string | null;
  message: string;
}

/** Where a form shows a backend's refusal, which knows nothing of forms. */
type Fields = Partial<Record<ShopperErrorCode, string>>;

export function messageFor(intl: ShopIntl, problem: Problem): string {
  const id = `server.commerce.${problem.code}`;
  if (problem.code === "QUANTITY_NOT_ALLOWED") {
    return intl.formatMessage({ id }, { name: problem.name, rule: describeRule(intl, problem) });
  }
  if (problem.code !== "NOT_ENOUGH_STOCK") return intl.formatMessage({ id }, problem);
  const { name, available } = problem;
  if (available === null) return intl.formatMessage({ id: `${id}.unknown` }, { name });
  return intl.formatMessage({ id }, { name, available });
}

/** Makes a mutation's resolver, which answers a `Refusal` with `errors` in the shop's language. */
export function mutation<Args>(
  run: (args: Args, context: GraphQLContext) => Promise<object | void>,
  fields: Fields = {},
): (root: unknown, args: Args, context: GraphQLContext) => Promise<{ errors: ShopperError[] }> {
  return async (_root, args, context) => {
    try {
      return { ...(await run(args, context)), errors: [] };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const errors = error.problems.map((problem) => ({
        code: problem.code,
        field: problem.field ?? fields[problem.code] ?? null,
        message: messageFor(context.intl, problem),
      }));
      return { errors };
    }
  };
}
