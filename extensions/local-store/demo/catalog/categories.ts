import type { CategoryRecord } from "../../catalog/records";
import { slugOf } from "../../catalog/url-keys";
import { STORE_VIEWS, text, type Language, type Text } from "../languages";
import { DEPARTMENT_PICTURES } from "./department-pictures";

interface DemoCategory {
  name: Text;
  description?: Text;
  parent?: DepartmentName;
}

export type DepartmentName = keyof typeof DEPARTMENT_PICTURES;

const DEPARTMENTS: Record<DepartmentName, DemoCategory> = {
  table: {
    name: text("Table", "Table"),
    description: text(
      "Stoneware, porcelain and glass, for weekday breakfasts and long Sunday lunches alike.",
      "Du grès, de la porcelaine et du verre, pour les matins pressés comme pour les longs déjeuners du dimanche.",
    ),
  },
  kitchen: {
    name: text("Kitchen", "Cuisine"),
    description: text(
      "Honest tools that work hard, and look good enough to stay out on the counter.",
      "Des ustensiles solides, assez beaux pour ne jamais retourner au placard.",
    ),
  },
  lighting: {
    name: text("Lighting", "Luminaires"),
    description: text(
      "Warm, low light for reading, cooking and staying at the table.",
      "Une lumière douce et chaude pour lire, cuisiner et s’attarder à table.",
    ),
  },
  textiles: {
    name: text("Textiles", "Textiles"),
    description: text(
      "Linen, cotton and wool that only get softer with the years.",
      "Du lin, du coton et de la laine qui s’adoucissent avec les années.",
    ),
  },
  living: {
    name: text("Living", "Décoration"),
    description: text(
      "Vases, plants and small furniture: the things that make a room yours.",
      "Vases, plantes et petits meubles : tout ce qui fait qu’on se sent chez soi.",
    ),
  },
  gifts: {
    name: text("Gifts", "Cadeaux"),
    description: text(
      "For a new home, a birthday, or no reason at all.",
      "Pour une crémaillère, un anniversaire, ou sans aucune raison.",
    ),
  },
};

const SHELVES = {
  cups: { parent: "table", name: text("Cups and Glasses", "Tasses et verres") },
  dishes: { parent: "table", name: text("Plates and Bowls", "Assiettes et bols") },
  serving: { parent: "table", name: text("Serving", "Service") },
  brewing: { parent: "kitchen", name: text("Tea and Coffee", "Thé et café") },
  cooking: { parent: "kitchen", name: text("Cooking", "Ustensiles") },
  lamps: { parent: "lighting", name: text("Lamps", "Lampes") },
  pendants: { parent: "lighting", name: text("Pendants", "Suspensions") },
  candles: { parent: "lighting", name: text("Candles", "Bougies") },
  cushions: { parent: "textiles", name: text("Cushions and Throws", "Coussins et plaids") },
  linens: { parent: "textiles", name: text("Household Linen", "Linge de maison") },
  vases: { parent: "living", name: text("Vases", "Vases") },
  plants: { parent: "living", name: text("Plants", "Plantes") },
  furniture: { parent: "living", name: text("Furniture", "Mobilier") },
} satisfies Record<string, DemoCategory>;

export type CategoryName = DepartmentName | keyof typeof SHELVES;

export const CATEGORIES: Record<CategoryName, DemoCategory> = { ...DEPARTMENTS, ...SHELVES };

function namesOf({ name, parent }: DemoCategory, language: Language): string[] {
  return parent ? [DEPARTMENTS[parent].name[language], name[language]] : [name[language]];
}

export function categoryNames(category: CategoryName): string[] {
  return namesOf(CATEGORIES[category], "en");
}

/** Its URL inside a shop, without the leading slash. */
export function categoryUrl(category: CategoryName, language: Language): string {
  return `${namesOf(CATEGORIES[category], language).map(slugOf).join("/")}.html`;
}

export function categoryRecords(): CategoryRecord[] {
  const pictures = new Map(Object.entries(DEPARTMENT_PICTURES));
  return Object.entries(CATEGORIES).map(([key, category]) => {
    const { name, description } = category;
    const path = pictures.get(key)?.path;
    const french = {
      name: name.fr,
      urlKey: slugOf(name.fr),
      description: description && `<p>${description.fr}</p>`,
    };
    return {
      names: namesOf(category, "en"),
      description: description && `<p>${description.en}</p>`,
      image: path ? { path, label: null } : undefined,
      storeViews: { [STORE_VIEWS.fr]: french },
    };
  });
}
