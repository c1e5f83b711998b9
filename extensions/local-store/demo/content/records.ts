import type { ContentRecord } from "../../content/records";
import { categoryUrl } from "../catalog/categories";
import { LANGUAGES, STORE_VIEWS, translator, type Language } from "../languages";
import { aboutPage } from "./about";
import { storeUrl } from "./directives";
import { homePage } from "./home";
import { serialize } from "./markup";

function footerLinks(language: Language): string {
  const t = translator(language);
  const link = (path: string, label: string): string =>
    `<li><a href="${storeUrl(path)}">${label}</a></li>`;
  const links = [
    link("about-us", t("About us", "Notre histoire")),
    link(categoryUrl("gifts", language), t("Gift ideas", "Idées cadeaux")),
  ];
  return `<ul>${links.join("")}</ul>`;
}

function recordsIn(language: Language): Omit<ContentRecord, "storeView" | "row">[] {
  const t = translator(language);
  return [
    {
      kind: "page",
      identifier: "home",
      title: t("Good things for every day", "De belles choses, au quotidien"),
      metaDescription: t(
        "Tableware, lighting, textiles and small furniture, made to be used and kept for years.",
        "Vaisselle, luminaires, textiles et petit mobilier, faits pour servir et pour durer.",
      ),
      content: serialize(homePage(language)),
    },
    {
      kind: "page",
      identifier: "about-us",
      title: t("About us", "Notre histoire"),
      metaDescription: t(
        "How we choose what goes in the window, and how to look after it.",
        "Comment nous choisissons ce qui va en vitrine, et comment en prendre soin.",
      ),
      content: serialize(aboutPage(language)),
    },
    {
      kind: "block",
      identifier: "footer_links_block",
      title: t("Information", "Informations"),
      content: footerLinks(language),
    },
  ];
}

export function contentRecords(): ContentRecord[] {
  const records = LANGUAGES.flatMap((language) =>
    recordsIn(language).map((record) => ({ ...record, storeView: STORE_VIEWS[language] })),
  );
  return records.map((record, index) => ({ ...record, row: index + 1 }));
}
