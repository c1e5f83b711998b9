import { banner, slide, slider } from "./banner";
import { buttonItem, buttons } from "./buttons";
import { column, columnGroup, columnLine } from "./columns";
import type { Registry, TypeDefinition } from "./definition";
import { toDefinition, type EditorType } from "./editor-type";
import { divider, map, video } from "./embeds";
import { image } from "./image";
import { row } from "./row";
import { tabItem, tabs } from "./tabs";
import { classic, heading, htmlCode, text, unknown } from "./text";
import { block, products } from "./widgets";

/** As the editor offers them. */
export const GROUPS: Record<string, TypeDefinition[]> = {
  Layout: [row, columnGroup, tabs, divider],
  Content: [heading, text, buttons, products, block, htmlCode],
  Media: [image, banner, slider, video, map],
  Parts: [column, columnLine, tabItem, buttonItem, slide],
};

/** An extension's type replaces ours of the same name. */
export function createRegistry(added: EditorType[] = []): Registry {
  const all = [...Object.values(GROUPS).flat(), classic, unknown, ...added.map(toDefinition)];
  return new Map(all.map((type) => [type.name, type]));
}
