import { UserError } from "devanture/core";
import {
  createContent,
  listContent,
  readPage,
  shopsOfView,
  slugOf,
} from "devanture/local-store/back-office";
import type { ContentKind, ListedContent, Paged } from "devanture/local-store/back-office";
import { redirect } from "react-router";
import { requireAdmin, type Admin, type RouteArgs } from "../../access/guard.server";
import { orProblem, pageOf, textOf, type Refusal } from "../../forms.server";
import { matcherOf } from "../../search.server";
import { editPathOf } from "../kinds";
import { labelsOf, scopeOf, siteOf, type ShopLabels } from "../site.server";

export interface ContentRow extends ListedContent {
  scope: string;
}

export interface ContentListData {
  kind: ContentKind;
  found: Paged<ContentRow>;
  shops: ShopLabels;
}

function rowsOf({ app }: Admin, listed: ListedContent[]): ContentRow[] {
  return listed.map((one) => ({ ...one, scope: scopeOf(app.config.shops, one.storeView) }));
}

export async function loadList(args: RouteArgs, kind: ContentKind): Promise<ContentListData> {
  const admin = await requireAdmin(args, "admin.content");
  const { shops } = admin.app.config;
  const { searchParams } = args.url;
  const matches = matcherOf(searchParams.get("q") ?? "");
  const shop = shops.find(({ id }) => id === searchParams.get("shop"));

  const all = (await listContent(admin.db, kind))
    .filter(({ storeView }) => !shop || shopsOfView(shops, storeView).includes(shop))
    .filter(({ title, identifier }) => matches(`${title} ${identifier}`));
  const found = await readPage(pageOf(args.url), all.length, async (offset, limit) =>
    rowsOf(admin, all.slice(offset, offset + limit)),
  );
  return { kind, found, shops: labelsOf(shops) };
}

/** The pages and blocks that have unpublished work, the last changed first. */
export async function listDrafts(admin: Admin): Promise<ContentRow[]> {
  const all = await Promise.all([listContent(admin.db, "page"), listContent(admin.db, "block")]);
  const drafts = all.flat().filter(({ hasDraft }) => hasDraft);
  return rowsOf(admin, drafts).sort((a, b) => b.changedAt.localeCompare(a.changedAt));
}

export async function createFromForm(
  args: RouteArgs,
  kind: ContentKind,
): Promise<Response | Refusal> {
  const { app, db, member } = await requireAdmin(args, "admin.content");
  const form = await args.request.formData();
  return orProblem(async () => {
    const title = textOf(form, "title").trim();
    if (!title || title.length > 255)
      throw new UserError("Give it a title, of up to 255 characters.");
    const shopId = textOf(form, "shop");
    const storeView = shopId && app.config.shops.find(({ id }) => id === shopId)?.magentoStoreCode;
    if (storeView === undefined) throw new UserError(`There is no shop "${shopId}".`);

    const identifier = textOf(form, "identifier").trim().normalize() || slugOf(title);
    const content = { kind, storeView, title, identifier };
    const id = await createContent(db, content, member.email, siteOf(app.config));
    return redirect(editPathOf(kind, id));
  });
}
