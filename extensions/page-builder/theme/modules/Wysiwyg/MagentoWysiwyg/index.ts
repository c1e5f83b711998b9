export { default } from "theme/modules/Wysiwyg/MagentoWysiwyg/MagentoWysiwyg";
