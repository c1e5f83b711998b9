import type { GraphQLContext } from "devanture/graphql";
import { findCart, recovering } from "../cart/access";
import { digest } from "../digest";
import { orderBeingPaid } from "../payment/back-out";
import { Refusal } from "../refusals/refusal";
import { partOf } from "../shopper/backends";
import { changeState, stateOf, type CheckoutDraft, type ShopperState } from "../shopper/session";

type KeyedFields = Pick<CheckoutDraft, "fields"> & { key: string };

/** Short, since a guest on a shared computer has no logout. */
const LIFE_MS = 2 * 60 * 60 * 1000;
const MAX_FIELDS = 50;
const MAX_LENGTH = 300;

/** It changes with each order, login and logout, so that a save that comes late restores nothing. */
function visitOf({ config }: GraphQLContext, { token, carts, orders }: ShopperState): string {
  const shopper = token ?? carts?.[config.shop.id]?.id;
  return shopper ? digest("draft", shopper, orders?.[0]?.id) : "";
}

function currentOwner(context: GraphQLContext): Promise<string> {
  return recovering(context, async () => {
    const token = (await findCart(context))?.token;
    return token ? digest((await partOf(context, "Customers").customer(token)).email) : "";
  });
}

/** A guest's draft follows them into an account. A customer's is shown to nobody else. */
export async function readDraft(context: GraphQLContext): Promise<KeyedFields> {
  const owner = await currentOwner(context);
  // An online payment that has gone through since the last visit drops the draft.
  await orderBeingPaid(context);
  const state = await stateOf(context);
  const { draft } = state;
  const key = `${owner}.${visitOf(context, state)}`;
  if (draft && Date.now() - draft.savedAt > LIFE_MS) {
    await changeState(context, () => ({ draft: undefined }));
    return { key, fields: [] };
  }
  return { key, fields: draft && [owner, ""].includes(draft.owner) ? draft.fields : [] };
}

/** The key names the owner, so that saving asks nothing of the backend. */
export async function saveDraft(
  { key, fields }: KeyedFields,
  context: GraphQLContext,
): Promise<void> {
  if (fields.length > MAX_FIELDS) throw new Refusal({ code: "LIST_FULL", max: MAX_FIELDS });
  const texts = [key, ...fields.flatMap(({ name, value }) => [name, value])];
  if (texts.some(({ length }) => length > MAX_LENGTH)) {
    throw new Refusal({ code: "TOO_LONG", field: "fields", max: MAX_LENGTH });
  }
  const [owner = "", visit] = key.split(".");
  const isCurrent = (state: ShopperState): boolean => !!visit && visit === visitOf(context, state);
  // Even a change of nothing would start a session for a browser that has none.
  if (!isCurrent(await stateOf(context))) return;
  const draft = { fields, owner, savedAt: Date.now() };
  await changeState(context, (state) => (isCurrent(state) ? { draft } : {}));
}
