import { unguarded } from "devanture/wysiwyg/react";
import { createContext, type ReactNode } from "react";
import type { ContentTypeProps } from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/props";

/** The attributes of the `products` element around a list, when it is a carousel. */
export const CarouselContext = createContext<ContentTypeProps | null>(null);

export default unguarded(function Products({ data: _data, ...props }: ContentTypeProps): ReactNode {
  return (
    <CarouselContext value={props["data-appearance"] === "carousel" ? props : null}>
      <div {...props} />
    </CarouselContext>
  );
});
