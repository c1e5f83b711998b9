import { onDemand, type ComponentsMap } from "devanture/wysiwyg/react";
import Image from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Image";
import Products from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Products";
import Row from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Row";

/** By `data-content-type`. The other types need only their own markup, and CSS. */
const componentsMap: ComponentsMap = {
  row: Row,
  image: Image,
  products: Products,
  slider: onDemand(() => import("theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Slider")),
  tabs: onDemand(() => import("theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Tabs")),
  map: onDemand(() => import("theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/LocationMap")),
};

export default componentsMap;
