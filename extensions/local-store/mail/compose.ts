import { shopperPaths } from "devanture/commerce";
import type { Mail, Shop, ShopIntl } from "devanture/core";
import website from "~/config/website";
import { findCustomer } from "../customers/rows";
import { issueToken } from "../customers/tokens";
import type { OutboxRow } from "../database/sales-tables";
import type { Database } from "../database/schema";
import { findOrderRow } from "../sales/orders/read";
import { renderHtml, renderText, type Block, type Letter } from "./letter";
import { orderLetter, type Writer } from "./order-letter";

async function letterFor(db: Database, writer: Writer, mail: OutboxRow): Promise<Letter | null> {
  const { kind } = mail;
  if (kind !== "passwordReset" && kind !== "passwordChanged") {
    const order = await findOrderRow(db, mail.orderId ?? "");
    return order ? orderLetter(writer, kind, order) : null;
  }

  const customer = await findCustomer(db, "email", mail.recipient);
  if (!customer) return null;
  const { shop, say } = writer;
  // It greets nobody by name: whoever registered the address may not be the one who reads it.
  const blocks: Block[] = [{ type: "paragraph", text: say(`${kind}.text`) }];
  if (kind === "passwordReset") {
    const token = await issueToken(db, "reset", customer.id);
    const url = shop.url + shopperPaths.resetPassword(token);
    blocks.push({ type: "link", text: say("passwordReset.link"), url });
  }
  blocks.push({ type: "paragraph", text: say(`${kind}.notYou`) });
  return { subject: say(`${kind}.subject`), blocks };
}

/** Null when there is nothing to send, as for an address that has no account. */
export async function composeMail(
  db: Database,
  queued: OutboxRow,
  shop: Shop,
  intl: ShopIntl,
): Promise<Mail | null> {
  const say: Writer["say"] = (id, values) =>
    intl.formatMessage({ id: `server.mail.${id}` }, values);
  const letter = await letterFor(db, { shop, say }, queued);
  if (!letter) return null;
  return {
    // Each attempt at a reset has a link of its own, and so is no repeat.
    id: queued.kind === "passwordReset" ? undefined : queued.id,
    to: queued.recipient,
    senderName: website.name,
    subject: letter.subject,
    text: renderText(letter, website.name),
    html: renderHtml(letter, website.name, shop.locale),
  };
}
