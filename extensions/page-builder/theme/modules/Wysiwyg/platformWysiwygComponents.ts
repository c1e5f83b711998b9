import MagentoWysiwyg from "theme/modules/Wysiwyg/MagentoWysiwyg/MagentoWysiwyg";

export default { MagentoWysiwyg };
