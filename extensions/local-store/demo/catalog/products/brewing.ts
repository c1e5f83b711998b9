import { campMug, mug, teaBowl } from "../../art/objects/drinkware";
import { kettle, pourOver, teapot } from "../../art/objects/serving";
import { text } from "../../languages";
import { shelf } from "../product";

export const brewing = shelf("brewing", [
  {
    sku: "TEAPOT",
    name: text("Round Teapot", "Théière ronde"),
    summary: text(
      "A full belly, a clean pour and an oak knob.",
      "Un ventre rond, un bec précis et un bouton en chêne.",
    ),
    details: text(
      "A steel basket inside gives the leaves room to open. The small one serves two, the large one five.",
      "Son filtre en acier laisse aux feuilles la place de s’ouvrir. La petite sert deux tasses, la grande cinq.",
    ),
    material: "stoneware",
    price: { small: 48, large: 62 },
    colors: ["forest", "chalk", "clay"],
    gift: true,
    figure: teapot,
    companion: [teaBowl, "blush"],
  },
  {
    sku: "KETTLE",
    name: text("Stovetop Kettle", "Bouilloire émaillée"),
    summary: text(
      "Enameled steel, with a brass arch and a walnut grip.",
      "De l’acier émaillé, une anse en laiton et une poignée en noyer.",
    ),
    details: text(
      "It works on every stove, induction included, and murmurs more than it whistles. Holds 2 quarts.",
      "Elle va sur tous les feux, induction comprise, et murmure plus qu’elle ne siffle. Contenance : 2 l.",
    ),
    material: "metal",
    price: 95,
    colors: ["ink", "chalk"],
    discount: 0.2,
    figure: kettle,
    companion: [campMug, "ochre"],
  },
  {
    sku: "POUR-OVER",
    name: text("Pour-Over Coffee Maker", "Cafetière à filtre"),
    summary: text(
      "A ribbed cone, an oak collar and a glass jug.",
      "Un cône nervuré, un col en chêne et une verseuse en verre.",
    ),
    details: text(
      "Four unhurried minutes make two clear, sweet cups. Takes ordinary size 2 filters.",
      "Quatre minutes de patience donnent deux tasses d’un café clair et doux. Pour filtres de taille 2.",
    ),
    material: "porcelain",
    price: 54,
    colors: ["clay", "chalk"],
    figure: pourOver,
    companion: [mug, "sage"],
  },
]);
