import { FrontCommerceApp } from "devanture/core";
import { createHandle } from "devanture/handle";
import { readDocument, readRevision } from "devanture/local-store/back-office";
import type { CSSProperties, ReactNode } from "react";
import { data, useLoaderData } from "react-router";
import type { LoaderFunctionArgs, MetaFunction, MiddlewareFunction } from "react-router";
import notFound from "theme/navigation/notFound";
import CmsPage from "theme/pages/Cms/CmsPage";
import loadCmsPage, { type CmsPageData } from "theme/pages/Cms/loadCmsPage";
import { readPreviewToken } from "../content/preview/links.server";
import { DRAFT_KEY, withDraft } from "../content/preview/with-draft.server";

type PreviewData = Partial<Pick<CmsPageData, "page">>;

export const handle = createHandle({ getSitemapEntries: () => null });

/** It runs before the layout's loader, so that a draft of the footer's block shows in the footer. */
export const middleware: MiddlewareFunction<Response>[] = [
  async ({ context, url }) => {
    const { services, responseHeaders } = context.frontCommerce;
    const { BackOffice, Content } = services.DI;
    services.CacheControl.setPrivate();
    responseHeaders.set("Cache-Control", "private, no-store");
    responseHeaders.set("X-Robots-Tag", "noindex, nofollow");
    if (!BackOffice || !Content) return;

    const { db } = BackOffice;
    const link = await readPreviewToken(services.Signer, db, url.searchParams.get("token") ?? "");
    const document = link && (await readDocument(db, link.id));
    if (!document) return;
    const { revision } = link;
    const shown = revision ? await readRevision(db, document, revision) : document.fields;
    if (!shown) return;
    const fields = { ...shown, identifier: document.fields.identifier };
    services.DI.register("Content", withDraft(Content, { ...document, fields }));
  },
];

export async function loader({
  context,
}: LoaderFunctionArgs): Promise<ReturnType<typeof data<PreviewData>>> {
  const app = new FrontCommerceApp(context.frontCommerce);
  if (!app.services.DI.BackOffice) throw notFound();
  const page = (await loadCmsPage(app, DRAFT_KEY))?.page;
  return data({ page }, page ? 200 : 403);
}

export const meta: MetaFunction<typeof loader> = ({ loaderData }) => [
  { title: loaderData?.page ? `Preview: ${loaderData.page.title}` : "Preview" },
  { name: "robots", content: "noindex, nofollow" },
];

// Inline, so that the admin's stylesheet stays out of the shop.
const BANNER: CSSProperties = {
  padding: "0.5rem 1rem",
  background: "#fcf0d3",
  color: "#63440a",
  textAlign: "center",
};

export default function DraftPreview(): ReactNode {
  const { page } = useLoaderData<typeof loader>();
  return (
    <>
      <p lang="en" style={BANNER}>
        {page
          ? "This is a preview. Anyone who has its link can see it, for a day."
          : "This preview link has ended, or is incomplete. Ask for a new one."}
      </p>
      {page && <CmsPage page={page} />}
    </>
  );
}
