import { ContentType } from "@front-commerce/magento2/wysiwyg";

export default class Quote extends ContentType {
  name = "quote";

  extractData(node) {
    return { author: this.findAttributeValue(node, "data-author").toUpperCase() };
  }
}
