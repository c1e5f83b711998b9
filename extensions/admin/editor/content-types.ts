import appEditorTypes from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/appEditorTypes";
import { createRegistry } from "./types/registry";

/** Ours, and those that the project's extensions add. */
export const contentTypes = createRegistry(appEditorTypes);

export const labelOf = (type: string): string => contentTypes.get(type)?.label ?? type;
