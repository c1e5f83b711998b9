import type { MetaDescriptor } from "react-router";
import website from "~/config/website";

export interface Seo {
  title: string;
  description: string;
}

export function pageTitle(title: string): string {
  return title ? `${title} – ${website.name}` : website.name;
}

/** A failed loader gives no `seo`: the error page then renders its own title. */
export default function pageMeta(seo: Seo | undefined): MetaDescriptor[] {
  if (!seo) return [];
  return [{ title: pageTitle(seo.title) }, { name: "description", content: seo.description }];
}
