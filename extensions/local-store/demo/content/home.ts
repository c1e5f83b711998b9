import { categoryUrl } from "../catalog/categories";
import { translator, type Language } from "../languages";
import { button, buttons, heading, image, paragraphs, products } from "./content-types";
import { COVER, wideRow } from "./layout-types";
import type { Markup } from "./markup";
import { SCENES } from "./scenes";
import { DISPLAY, departmentBanners, points, prose, section, split, title } from "./sections";

const FAVOURITES = [
  "MUG",
  "MUSHROOM-LAMP",
  "TEAPOT",
  "CUSHION",
  "MOON-VASE",
  "KETTLE",
  "CHAIR",
  "CASSEROLE",
];
const LIGHTS = [
  "PLEATED-LAMP",
  "DOME-PENDANT",
  "CANDLESTICKS",
  "GLOBE-LAMP",
  "TASK-LAMP",
  "LANTERN",
  "CANDLE",
  "RATTAN-PENDANT",
];

function hero(language: Language): Markup {
  const t = translator(language);
  const headline = heading(1, t("Good things for every day", "De belles choses, au quotidien"), {
    ...DISPLAY,
    style: { ...DISPLAY.style, "max-width": "6.8em" },
  });
  const introduction = paragraphs(
    [
      t(
        "Stoneware, linen and warm light, made to be used and kept for years.",
        "Du grès, du lin et une lumière douce, faits pour servir et pour durer.",
      ),
    ],
    {
      style: { "font-size": "19px", "max-width": "min(380px, 40vw)", margin: "20px 0 28px" },
      mobile: { "font-size": "16px", "max-width": "380px", margin: "12px 0 20px" },
    },
  );
  const actions = buttons([
    button("primary", t("Shop everything", "Voir la boutique"), "search"),
    button("secondary", t("Gift ideas", "Idées cadeaux"), categoryUrl("gifts", language)),
  ]);
  return wideRow([headline, introduction, actions], {
    images: [SCENES.hero, SCENES.heroMobile],
    style: {
      ...COVER,
      "background-color": "#e0d6c7",
      "justify-content": "center",
      "background-position": "left bottom",
      "min-height": "clamp(400px, 47vw, 840px)",
      padding: "0 0 48px",
    },
    mobile: {
      "justify-content": "flex-start",
      "min-height": "max(640px, 140vw)",
      padding: "36px 0 0",
    },
  });
}

function story(language: Language): Markup {
  const t = translator(language);
  return split(
    [
      image(
        SCENES.tea,
        t(
          "A teapot and cups between a vase and a lamp",
          "Une théière et des tasses, entre un vase et une lampe",
        ),
      ),
    ],
    [
      title(t("Twelve colors that all get along", "Douze couleurs qui s’entendent")),
      prose([
        t(
          "We keep to one small palette, borrowed from clay, leaves and ink. The mug that you choose today will sit happily beside the lamp that you find next year.",
          "Nous nous en tenons à une petite palette, empruntée à la terre, aux feuilles et à l’encre. Le mug choisi aujourd’hui s’accordera avec la lampe trouvée l’an prochain.",
        ),
      ]),
      buttons([button("secondary", t("Read our story", "Lire notre histoire"), "about-us")], {
        margin: "28px 0 0",
      }),
    ],
  );
}

export function homePage(language: Language): Markup[] {
  const t = translator(language);
  return [
    hero(language),
    section(
      title(t("Start with a corner of the house", "Commencez par un coin de la maison")),
      departmentBanners(language, [
        ["table", t("Plates, cups and pitchers", "Assiettes, tasses et pichets")],
        ["lighting", t("Lamps, pendants and candles", "Lampes, suspensions et bougies")],
        ["living", t("Vases, plants and furniture", "Vases, plantes et mobilier")],
      ]),
    ),
    section(title(t("Our favorites", "Nos préférés")), products("grid", FAVOURITES)),
    story(language),
    section(
      title(t("For long evenings", "Pour les longues soirées")),
      products("carousel", LIGHTS),
    ),
    section(
      title(t("Cook, curl up, give", "Cuisiner, se blottir, offrir")),
      departmentBanners(language, [
        ["kitchen", t("Tools for a lifetime", "Des ustensiles pour la vie")],
        ["textiles", t("Linen, cotton and wool", "Lin, coton et laine")],
        ["gifts", t("Small things, well chosen", "De petites attentions")],
      ]),
    ),
    section(
      points([
        [
          t("Made to be used", "Fait pour servir"),
          t(
            "Nothing here is too precious for a Tuesday.",
            "Ici, rien n’est trop précieux pour un mardi soir.",
          ),
        ],
        [
          t("Plain materials", "Des matières franches"),
          t(
            "Clay, wood, glass and cloth, which all age well.",
            "La terre, le bois, le verre et le tissu, qui vieillissent bien.",
          ),
        ],
        [
          t("Here to stay", "Des modèles qui restent"),
          t(
            "Break a plate in five years, and we will still have its twin.",
            "Une assiette cassée dans cinq ans ? Nous aurons encore sa jumelle.",
          ),
        ],
      ]),
    ),
  ];
}
