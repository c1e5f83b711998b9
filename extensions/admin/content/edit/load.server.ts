import type { Shop } from "devanture/core";
import {
  identifierProblem,
  isOutdated,
  otherVersionsOf,
  pagePath,
  readDocument,
  releasableIdentifiers,
  shopsOfView,
} from "devanture/local-store/back-office";
import type {
  ContentDocument,
  ContentFields,
  ContentKind,
  ContentPlace,
  OtherVersion,
} from "devanture/local-store/back-office";
import type { LoaderFunctionArgs } from "react-router";
import { requireAdmin, type Admin } from "../../access/guard.server";
import { notFound } from "../../not-found";
import { baseOf, labelsOf, scopeOf, siteOf, type ShopLabels } from "../site.server";
import type { DocumentStatus } from "./protocol";

export interface EditScreenData {
  place: ContentPlace;
  fields: ContentFields;
  status: DocumentStatus;
  /** The member who is editing. */
  email: string;
  scope: string;
  /** The shop whose products the canvas and the preview show. */
  shopId: string;
  /** Those that can have a version of their own. */
  otherShops: ShopLabels | null;
  otherVersions: (OtherVersion & { scope: string })[];
}

function shopOf({ app: { config } }: Admin, { storeView }: ContentPlace): Shop {
  return shopsOfView(config.shops, storeView)[0] ?? config.shop;
}

export async function statusOf(admin: Admin, document: ContentDocument): Promise<DocumentStatus> {
  const { kind, version, draft, published } = document;
  const isPage = kind === "page" && published?.enabled;
  const path = isPage ? pagePath(published.identifier).replace(/\/$/, "") : null;
  return {
    version,
    state: !published ? "unpublished" : published.enabled ? "published" : "disabled",
    draft: draft && { savedBy: draft.savedBy, savedAt: draft.savedAt },
    importedVersion: published && isOutdated(document) ? published.version : null,
    identifierProblem: await identifierProblem(admin.db, document, siteOf(admin.app.config)),
    formerIdentifiers: await releasableIdentifiers(admin.db, published),
    url: path === null ? null : baseOf(shopOf(admin, document)) + path || "/",
  };
}

export async function loadEditScreen(
  args: LoaderFunctionArgs,
  kind: ContentKind,
): Promise<EditScreenData> {
  const admin = await requireAdmin(args, "admin.content");
  const { shops } = admin.app.config;
  const document = await readDocument(admin.db, args.params.id ?? "");
  if (document?.kind !== kind) throw notFound();
  const { id, storeView, fields } = document;
  const versions = await otherVersionsOf(admin.db, document);
  return {
    place: { id, kind, storeView },
    fields,
    status: await statusOf(admin, document),
    email: admin.member.email,
    scope: scopeOf(shops, storeView),
    shopId: shopOf(admin, document).id,
    otherShops: storeView || shops.length === 1 ? null : labelsOf(shops),
    otherVersions: versions
      .filter((version) => shopsOfView(shops, version.storeView).length > 0)
      .map((version) => ({ ...version, scope: scopeOf(shops, version.storeView) })),
  };
}
