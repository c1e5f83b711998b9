import { CATEGORIES, categoryUrl, type DepartmentName } from "../catalog/categories";
import { DEPARTMENT_PICTURES } from "../catalog/department-pictures";
import type { Language } from "../languages";
import { banner, heading, paragraphs } from "./content-types";
import { columns, row, wideRow } from "./layout-types";
import { element, type Markup, type Styles } from "./markup";

const MUTED = "#57534c";

const SERIF = { "font-family": "var(--font-heading)", "font-weight": "400" };

const SPACED: Styles = {
  style: { margin: "88px 0 0", padding: "0" },
  mobile: { margin: "56px 0 0" },
};

export const DISPLAY: Styles = {
  style: { "font-size": "clamp(44px, 5.3vw, 84px)", "line-height": "1.04", margin: "0" },
  mobile: { "font-size": "40px" },
};

export function title(words: string): Markup {
  return heading(2, words, { style: { margin: "0 0 28px" }, mobile: { margin: "0 0 20px" } });
}

export function prose(texts: string[], align: "left" | "center" = "left"): Markup {
  const margin = align === "center" ? "0 auto" : "0";
  return paragraphs(texts, {
    style: {
      color: MUTED,
      "font-size": "18px",
      "max-width": "560px",
      "text-wrap": "pretty",
      "text-align": align,
      margin,
    },
    mobile: { "font-size": "16px" },
  });
}

export function section(...children: Markup[]): Markup {
  return row(children, SPACED);
}

/** Two halves on a tinted band. */
export function split(left: Markup[], right: Markup[]): Markup {
  const halves = columns([left, right], {
    style: { "justify-content": "center", padding: "0 24px" },
    mobile: { padding: "0" },
  });
  return wideRow([halves], {
    style: { ...SPACED.style, "background-color": "#f6f4f0", padding: "72px 0" },
    mobile: { ...SPACED.mobile, padding: "40px 0" },
  });
}

/** Short statements side by side, each under a rule. */
export function points(items: [name: string, words: string][]): Markup {
  const cells = items.map(([name, words]) => [
    heading(3, name, { style: { ...SERIF, "font-size": "26px", margin: "0 0 8px" } }),
    paragraphs([words], { style: { color: MUTED } }),
  ]);
  return columns(cells, { style: { "border-top": "1px solid #d9d4ca", padding: "20px 24px 0 0" } });
}

export function departmentBanners(
  language: Language,
  taglines: [DepartmentName, string][],
): Markup {
  const cells = taglines.map(([department, tagline]) => [
    banner(DEPARTMENT_PICTURES[department], categoryUrl(department, language), [
      element("h3", {}, [CATEGORIES[department].name[language]], {
        style: { ...SERIF, "font-size": "34px", margin: "0 0 4px" },
      }),
      element("p", {}, [tagline], { style: { margin: "0" } }),
    ]),
  ]);
  return columns(cells);
}
