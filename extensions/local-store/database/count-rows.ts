import type { SelectQueryBuilder } from "kysely";

export async function countRows<Tables, Table extends keyof Tables>(
  query: SelectQueryBuilder<Tables, Table, object>,
): Promise<number> {
  const counting = query.select((eb) => eb.fn.countAll().as("count")).$castTo<{ count: number }>();
  return (await counting.executeTakeFirstOrThrow()).count;
}
