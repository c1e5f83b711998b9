export { default } from "theme/modules/Wysiwyg/Wysiwyg";
