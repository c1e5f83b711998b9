import type { ReactNode } from "react";
import Wysiwyg from "theme/modules/Wysiwyg";
import type { CmsPageContentFragment } from "~/graphql/graphql";

export default function CmsPage({ page }: { page: CmsPageContentFragment }): ReactNode {
  return (
    <div className="cms-page">
      {page.heading && <h1 className="cms-page__heading container">{page.heading}</h1>}
      <Wysiwyg content={page.content} priority fullWidth />
    </div>
  );
}
