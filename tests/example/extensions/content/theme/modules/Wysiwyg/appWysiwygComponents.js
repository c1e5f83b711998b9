import BulletinWysiwyg from "theme/modules/Wysiwyg/BulletinWysiwyg";

export default { BulletinWysiwyg };
