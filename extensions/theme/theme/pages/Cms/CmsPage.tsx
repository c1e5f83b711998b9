import { documentsOf, findElement } from "devanture/wysiwyg/react";
import type { ReactNode } from "react";
import Wysiwyg from "theme/modules/Wysiwyg";
import type { CmsPageContentFragment } from "~/graphql/graphql";

function hasMainHeading({ content }: CmsPageContentFragment): boolean {
  return documentsOf(content).some(({ children }) =>
    findElement(children, ({ tag }) => tag === "h1"),
  );
}

export default function CmsPage({ page }: { page: CmsPageContentFragment }): ReactNode {
  return (
    <div className="cms-page">
      {page.heading && <h1 className="cms-page__heading container">{page.heading}</h1>}
      {!page.heading && !hasMainHeading(page) && <h1 className="visually-hidden">{page.title}</h1>}
      <Wysiwyg content={page.content} priority fullWidth />
    </div>
  );
}
