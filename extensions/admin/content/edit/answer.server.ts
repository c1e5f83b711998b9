import { UserError, type Shop } from "devanture/core";
import * as office from "devanture/local-store/back-office";
import { checkContent } from "devanture/wysiwyg";
import type { Admin } from "../../access/guard.server";
import { editPathOf, KINDS } from "../kinds";
import { previewPath } from "../preview/links.server";
import { baseOf, siteOf } from "../site.server";
import { statusOf } from "./load.server";
import type { AnyRequest, EditReply, EditRequest, LeavingRequest, Sent } from "./protocol";

async function apply(
  { app, db }: Admin,
  edit: office.Edit,
  request: EditRequest,
): Promise<EditReply["outcome"]> {
  switch (request.intent) {
    case "save":
      return office.saveDraft(
        db,
        { ...edit, kind: request.kind, storeView: request.storeView },
        request.fields,
      );
    case "publish":
      return office.publishDraft(db, { ...edit, replaces: request.replaces }, siteOf(app.config));
    case "restore":
      return office.restoreRevision(db, edit, request.number);
    case "discard":
      return office.discardDraft(db, edit);
    case "release":
      await office.releaseIdentifier(db, edit.id, request.identifier);
      return "done";
  }
}

async function change(admin: Admin, edit: office.Edit, request: EditRequest): Promise<EditReply> {
  const applied = await apply(admin, edit, request);
  const document = await office.requireDocument(admin.db, edit.id);
  const status = await statusOf(admin, document);
  if (request.intent === "restore" || request.intent === "discard") {
    return { outcome: applied, status, fields: document.fields };
  }
  // Someone may have saved since. The screen must not take their version for its own.
  const own = request.intent === "save" ? office.versionOf(request.fields) : edit.expected;
  const isBehind = applied === "conflict" || document.version !== own;
  return isBehind
    ? { outcome: "conflict", status, fields: document.fields }
    : { outcome: applied, status };
}

function shopNamed({ app }: Admin, shopId: string): Shop {
  const shop = app.config.shops.find(({ id }) => id === shopId);
  if (!shop) throw new UserError(`There is no shop "${shopId}".`);
  return shop;
}

async function leave(admin: Admin, edit: office.Edit, request: LeavingRequest): Promise<string> {
  const { app, db, notify } = admin;
  const document = await office.requireDocument(db, edit.id);
  const { id, kind, fields } = document;
  switch (request.intent) {
    case "preview": {
      const { revision, shopId } = request;
      const shown = revision ? await office.readRevision(db, document, revision) : fields;
      if (!shown) throw new UserError(`There is no revision ${revision}.`);
      checkContent(shown.content);
      const path = await previewPath(app.services.Signer, db, admin.member.id, { id, revision });
      return baseOf(shopNamed(admin, shopId)) + path;
    }
    case "translate": {
      const views = office.storeViewsOf(shopNamed(admin, request.shopId));
      return editPathOf(kind, await office.translateContent(db, edit.id, views, edit.author));
    }
    case "delete":
      if ((await office.deleteContent(db, edit)) === "conflict") {
        throw new UserError(
          `Someone has just changed this ${kind}. Reload it before you delete it.`,
        );
      }
      await notify(`“${fields.title}” was deleted.`);
      return KINDS[kind].path;
  }
}

export async function answer(
  admin: Admin,
  id: string,
  request: Sent<AnyRequest>,
): Promise<EditReply | { to: string } | string[]> {
  const { expected, writer } = request;
  const edit = { id, expected, writer, author: admin.member.email };
  switch (request.intent) {
    case "preview":
    case "translate":
    case "delete":
      return { to: await leave(admin, edit, request) };
    case "uses": {
      const document = await office.requireDocument(admin.db, id);
      return office.usesBrokenBy(admin.db, document, request.change, siteOf(admin.app.config));
    }
    default:
      return change(admin, edit, request);
  }
}
