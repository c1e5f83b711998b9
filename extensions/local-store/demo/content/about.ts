import { MATERIALS, type MaterialName } from "../catalog/attributes";
import { CARE } from "../catalog/care";
import { translator, type Language } from "../languages";
import { button, buttons, heading, image, products } from "./content-types";
import { row, tabs } from "./layout-types";
import type { Markup } from "./markup";
import { SCENES } from "./scenes";
import { DISPLAY, points, prose, section, split, title } from "./sections";

const CARED_FOR: MaterialName[] = ["stoneware", "wood", "linen", "wool"];

function opening(language: Language): Markup[] {
  const t = translator(language);
  const headline = heading(1, t("Fewer things, better loved", "Moins d’objets, mieux aimés"), {
    ...DISPLAY,
    style: { ...DISPLAY.style, "text-align": "center", margin: "0 0 20px" },
  });
  const introduction = t(
    "A devanture is a shop front: the few things that a shopkeeper is proud enough to put in the window. We decided to sell only those.",
    "Une devanture, ce sont les quelques objets dont un marchand est assez fier pour les mettre en vitrine. Nous ne vendons rien d’autre.",
  );
  return [
    row([headline, prose([introduction], "center")], {
      style: { padding: "72px 0 56px" },
      mobile: { padding: "40px 0 32px" },
    }),
    row(
      [
        image(
          SCENES.shelf,
          t(
            "Vases, plates and a teapot in a row, in the sun",
            "Des vases, des assiettes et une théière alignés au soleil",
          ),
        ),
      ],
      { style: { padding: "0" } },
    ),
  ];
}

function principles(language: Language): Markup {
  const t = translator(language);
  return section(
    title(t("Three questions that we ask of everything", "Trois questions posées à chaque objet")),
    points([
      [
        t("Does it work?", "Fait-il son travail ?"),
        t(
          "A spout must pour, a handle must fit, and a lamp must light the page. Looks come second.",
          "Un bec doit verser, une anse tenir en main, une lampe éclairer la page. L’allure vient ensuite.",
        ),
      ],
      [
        t("Will it last?", "Va-t-il durer ?"),
        t(
          "We prefer what can be washed, oiled or mended, and looks better for it.",
          "Nous préférons ce qui se lave, se huile ou se répare, et n’en devient que plus beau.",
        ),
      ],
      [
        t("Would we miss it?", "Nous manquerait-il ?"),
        t(
          "Each piece spends a season in our own kitchen. It stays if nobody wants to give it back.",
          "Chaque pièce passe une saison dans notre cuisine. Elle reste si personne ne veut la rendre.",
        ),
      ],
    ]),
  );
}

function story(language: Language): Markup {
  const t = translator(language);
  return split(
    [
      title(t("It began with a teapot", "Tout a commencé par une théière")),
      prose([
        t(
          "We wanted one that did not drip. Then it needed cups, the cups needed a table, and the table needed a lamp.",
          "Nous en voulions une qui ne goutte pas. Puis il lui a fallu des tasses, aux tasses une table, et à la table une lampe.",
        ),
        t(
          "The collection still grows that way: slowly, one missing thing at a time.",
          "La collection grandit toujours ainsi : lentement, un objet manquant après l’autre.",
        ),
      ]),
      buttons([button("primary", t("See the collection", "Voir la collection"), "search")], {
        margin: "28px 0 0",
      }),
    ],
    [image(SCENES.tea, t("The green teapot, with two cups", "La théière verte et deux tasses"))],
  );
}

export function aboutPage(language: Language): Markup[] {
  const t = translator(language);
  const advice = CARED_FOR.map((material) => ({
    name: MATERIALS[material][language],
    children: [prose([CARE[material][language]], "center")],
  }));
  return [
    ...opening(language),
    principles(language),
    story(language),
    section(
      heading(2, t("Looking after your things", "Prendre soin de vos objets"), {
        style: { "text-align": "center", margin: "0 0 24px" },
      }),
      tabs(advice),
    ),
    section(
      title(t("The first four", "Les quatre premiers")),
      products("grid", ["TEAPOT", "TEA-BOWL", "SIDE-TABLE", "PLEATED-LAMP"]),
    ),
  ];
}
