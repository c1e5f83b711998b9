import { ContentImage, findElement, unguarded } from "devanture/wysiwyg/react";
import { useIsLead, useWysiwygElement, type ContentImageProps } from "devanture/wysiwyg/react";
import { createContext, use, type ReactNode } from "react";
import type { ContentTypeProps } from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/props";
import type { PageBuilderImageFragment } from "~/graphql/graphql";

interface Figure extends Partial<PageBuilderImageFragment> {
  /** Set when the figure is the first image of the page. */
  loading?: Pick<ContentImageProps, "priority" | "fetchPriority">;
}

const FigureContext = createContext<Figure>({});

export default unguarded(function Image({
  data,
  ...props
}: ContentTypeProps<PageBuilderImageFragment>): ReactNode {
  const { children } = useWysiwygElement();
  const isLead = useIsLead();
  const first = findElement(children, ({ tag }) => tag === "img");
  const differs = findElement(
    children,
    (each) => each.tag === "img" && each.props.src !== first?.props.src,
  );
  // Of two files only one is shown, and a lazy image that is hidden is never fetched.
  const isOneFile = !differs && data?.desktopFormat === data?.mobileFormat;
  const loading: Figure["loading"] = isOneFile ? { priority: true } : { fetchPriority: "high" };
  return (
    <FigureContext value={{ ...data, loading: isLead ? loading : undefined }}>
      <figure {...props} />
    </FigureContext>
  );
});

/** The desktop or the mobile image of a figure. */
export const ImagePart = unguarded(function ImagePart(
  props: ContentImageProps & { "data-element": string },
): ReactNode {
  const { desktopFormat, mobileFormat, loading } = use(FigureContext);
  const format = props["data-element"] === "mobile_image" ? mobileFormat : desktopFormat;
  return <ContentImage {...props} {...loading} format={format ?? undefined} />;
});
