import { Image } from "@front-commerce/magento2/wysiwyg";

/** The class `as-thumbnail` or `as-original` chooses the desktop format. */
export default class ClassedImage extends Image {
  extractData = (node) => {
    const data = super.extractData(node);
    const [, format] = /\bas-(\w+)/.exec(super.findAttributeValue(node, "class", "")) ?? [];
    return { ...data, desktopFormat: format ?? data.desktopFormat };
  };
}
