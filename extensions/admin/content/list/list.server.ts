import { UserError } from "devanture/core";
import { createContent, listContent, shopsOfView, slugOf } from "devanture/local-store/back-office";
import type { ContentKind, ListedContent } from "devanture/local-store/back-office";
import { redirect } from "react-router";
import { requireAdmin, type RouteArgs } from "../../access/guard.server";
import { orProblem, pageOf, readForm, textOf, type Refusal } from "../../forms.server";
import { editPathOf } from "../kinds";
import { choiceOf, scopeOf, siteOf, type ShopChoice } from "../site.server";

const PAGE_SIZE = 50;

export interface ContentListData {
  kind: ContentKind;
  rows: (ListedContent & { scope: string })[];
  shops: ShopChoice[];
  paging: { page: number; pageSize: number; total: number };
}

export async function loadList(args: RouteArgs, kind: ContentKind): Promise<ContentListData> {
  const { app, db } = await requireAdmin(args, "admin.content");
  const { shops } = app.config;
  const { searchParams } = args.url;
  const words = (searchParams.get("q") ?? "").toLowerCase().split(/\s+/);
  const shop = shops.find(({ id }) => id === searchParams.get("shop"));

  const found = (await listContent(db, kind))
    .filter(({ storeView }) => !shop || shopsOfView(shops, storeView).includes(shop))
    .filter(({ title, identifier }) =>
      words.every((word) => `${title} ${identifier}`.toLowerCase().includes(word)),
    );
  const page = pageOf(args.url);
  const rows = found
    .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
    .map((row) => ({ ...row, scope: scopeOf(shops, row.storeView) }));
  return {
    kind,
    rows,
    shops: shops.map(choiceOf),
    paging: { page, pageSize: PAGE_SIZE, total: found.length },
  };
}

export async function createFromForm(
  args: RouteArgs,
  kind: ContentKind,
): Promise<Response | Refusal> {
  const { app, db, member } = await requireAdmin(args, "admin.content");
  const form = await readForm(args.request);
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
