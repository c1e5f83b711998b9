import { mug } from "../../art/objects/drinkware";
import { cactus, rubberPlant, snakePlant, wateringCan } from "../../art/objects/greenery";
import { text } from "../../languages";
import { shelf } from "../product";

export const plants = shelf("plants", [
  {
    sku: "RUBBER-PLANT",
    name: text("Potted Rubber Plant", "Caoutchouc en pot"),
    summary: text(
      "Broad, glossy leaves in a speckled pot.",
      "De larges feuilles luisantes dans un pot moucheté.",
    ),
    details: text(
      "Give it a bright corner and water once a week. About 27 inches tall.",
      "Offrez-lui un coin lumineux et un arrosage par semaine. Hauteur : environ 70 cm.",
    ),
    material: "stoneware",
    price: 74,
    colors: ["chalk", "clay"],
    figure: rubberPlant,
    companion: [wateringCan, "ochre"],
  },
  {
    sku: "SNAKE-PLANT",
    name: text("Snake Plant on a Stand", "Sansevière sur pied"),
    summary: text(
      "Thrives on shade and forgetfulness.",
      "Elle s’accommode de l’ombre comme des oublis.",
    ),
    details: text(
      "It comes in a ridged pot on an oak stand, and asks for water once a month. About 31 inches tall.",
      "Livrée dans un pot strié sur un support en chêne, elle ne boit qu’une fois par mois. Hauteur : environ 78 cm.",
    ),
    material: "stoneware",
    price: 88,
    colors: ["blush", "charcoal"],
    figure: snakePlant,
    companion: [wateringCan, "forest"],
  },
  {
    sku: "CACTUS",
    name: text("Windowsill Cactus", "Petit cactus"),
    summary: text(
      "A small, patient companion for a sunny sill.",
      "Un compagnon patient pour un rebord de fenêtre ensoleillé.",
    ),
    details: text(
      "Potted, with its saucer. Leave it dry all winter and it may flower in spring. About 11 inches tall.",
      "En pot, avec sa soucoupe. Laissé au sec tout l’hiver, il fleurira peut-être au printemps. Environ 28 cm.",
    ),
    material: "stoneware",
    price: 28,
    colors: ["clay"],
    gift: true,
    figure: cactus,
    companion: [mug, "mist"],
  },
  {
    sku: "WATERING-CAN",
    name: text("Indoor Watering Can", "Arrosoir d’intérieur"),
    summary: text(
      "A long brass spout that reaches under the leaves.",
      "Un long bec en laiton qui se faufile sous les feuilles.",
    ),
    details: text(
      "The looped handle balances it, full or nearly empty. Holds 2 quarts.",
      "Son anse en boucle l’équilibre, plein ou presque vide. Contenance : 2 l.",
    ),
    material: "metal",
    price: 52,
    colors: ["forest", "mist"],
    figure: wateringCan,
    companion: [cactus, "clay"],
  },
]);
