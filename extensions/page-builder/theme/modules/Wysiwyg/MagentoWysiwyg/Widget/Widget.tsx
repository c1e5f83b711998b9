import { Guard, onDemand, unguarded, useWysiwygElement } from "devanture/wysiwyg/react";
import type { WysiwygComponent } from "devanture/wysiwyg/react";
import { createElement, type ReactNode } from "react";
import getWidgetComponent from "theme/modules/Wysiwyg/MagentoWysiwyg/Widget/getWidgetComponent";
import type { WidgetProductListFragment } from "~/graphql/graphql";

const ProductList = onDemand(
  () => import("theme/modules/Wysiwyg/MagentoWysiwyg/Widget/ProductList"),
);

interface WidgetProps {
  type?: string;
  title?: string;
  data?: { data?: Partial<WidgetProductListFragment> | null };
}

export default unguarded(function Widget({ type = "", title, data }: WidgetProps): ReactNode {
  const element = useWysiwygElement();
  // An override in JavaScript has only the types that its components happen to use.
  const component: WysiwygComponent | undefined = getWidgetComponent(type);
  if (component) {
    return (
      <Guard subject={element} fallback={null}>
        {createElement(component, { type, attributes: element.props, data: data?.data })}
      </Guard>
    );
  }
  const products = data?.data?.products;
  return products?.length ? <ProductList products={products} title={title} /> : null;
});
