import { ContentLink, unguarded } from "devanture/wysiwyg/react";
import type { ComponentProps, ReactNode } from "react";
import type { MagentoLinkFragment } from "~/graphql/graphql";

type LinkWidgetProps = ComponentProps<"a"> & { data?: MagentoLinkFragment };

/** When the shop lacks its target, it keeps its text and its look, and leads nowhere. */
export default unguarded(function LinkWidget({
  data,
  children,
  ...props
}: LinkWidgetProps): ReactNode {
  return (
    <ContentLink {...props} href={data?.target?.path}>
      {children ?? data?.target?.label}
    </ContentLink>
  );
});
