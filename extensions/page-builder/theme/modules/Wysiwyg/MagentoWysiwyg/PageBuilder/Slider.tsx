import { useTranslate } from "devanture/react";
import { Children, isValidElement, type ReactNode } from "react";
import Carousel from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Carousel/Carousel";
import type { ContentTypeProps } from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/props";

export default function Slider({ data: _data, children, ...props }: ContentTypeProps): ReactNode {
  const t = useTranslate();
  return (
    <div {...props}>
      <Carousel settings={props} label={t("pageBuilder.slides")}>
        {Children.toArray(children).filter(isValidElement)}
      </Carousel>
    </div>
  );
}
