export { OtherShop } from "../shops/OtherShop";
export { documentsOf, type Content } from "../wysiwyg/react/content";
export { FrameContext, InstanceContext, type Renderer } from "../wysiwyg/react/contexts";
