import {
  beaker,
  campMug,
  espressoCup,
  mug,
  teaBowl,
  tumbler,
  wineGlass,
} from "../../art/objects/drinkware";
import { budVase } from "../../art/objects/greenery";
import { carafe, kettle, pourOver, teapot } from "../../art/objects/serving";
import { text } from "../../languages";
import { shelf } from "../product";

export const cups = shelf("cups", [
  {
    sku: "MUG",
    name: text("Stoneware Mug", "Mug en grès"),
    summary: text(
      "A speckled glaze, a bare clay foot, and a handle that takes three fingers.",
      "Un émail moucheté, un pied en terre nue et une anse où l’on glisse trois doigts.",
    ),
    details: text(
      "Its thick walls keep coffee hot to the last page of the chapter. The small one holds 10 oz, the large one 14 oz.",
      "Ses parois épaisses gardent le café chaud jusqu’à la fin du chapitre. Le petit contient 30 cl, le grand 40 cl.",
    ),
    material: "stoneware",
    price: { small: 24, large: 28 },
    colors: ["clay", "sage", "ink", "chalk"],
    gift: true,
    soldOut: ["MUG-INK-L"],
    figure: mug,
    companion: [budVase, "chalk"],
  },
  {
    sku: "ESPRESSO",
    name: text("Espresso Cup and Saucer", "Tasse à expresso"),
    summary: text(
      "Small, round and glossy, with a saucer wide enough for a square of chocolate.",
      "Petite, ronde et brillante, avec une soucoupe assez large pour un carré de chocolat.",
    ),
    details: text(
      "The curved base keeps the crema whole as the coffee pours. Holds 3 oz.",
      "Son fond arrondi préserve la mousse pendant que le café coule. Contenance : 9 cl.",
    ),
    material: "porcelain",
    price: 18,
    colors: ["ink", "blush"],
    figure: espressoCup,
    companion: [pourOver, "chalk"],
  },
  {
    sku: "TUMBLER",
    name: text("Fluted Tumbler", "Verre cannelé"),
    summary: text(
      "Tinted glass with fine flutes that catch the light.",
      "Un verre teinté dont les fines cannelures accrochent la lumière.",
    ),
    details: text(
      "A weighted base keeps it steady, and it stacks four high. Holds 9 oz.",
      "Son fond épais le rend stable, et il s’empile par quatre. Contenance : 27 cl.",
    ),
    material: "glass",
    price: 14,
    colors: ["sage", "ochre"],
    figure: tumbler,
    companion: [carafe, "mist"],
  },
  {
    sku: "TEA-BOWL",
    name: text("Tea Bowl", "Bol à thé"),
    summary: text(
      "Dipped twice, and shaped to be held in both hands.",
      "Trempé deux fois dans l’émail, et formé pour tenir au creux des mains.",
    ),
    details: text(
      "Wide enough to whisk matcha in, on a raised foot that stays cool. Holds 11 oz.",
      "Assez large pour y fouetter le matcha, sur un pied qui reste frais. Contenance : 32 cl.",
    ),
    material: "stoneware",
    price: 26,
    colors: ["forest", "blush"],
    figure: teaBowl,
    companion: [teapot, "chalk"],
  },
  {
    sku: "BEAKER",
    name: text("Ridged Latte Cup", "Gobelet strié"),
    summary: text(
      "A tall cup with no handle, ridged so that it never slips.",
      "Un haut gobelet sans anse, strié pour ne jamais glisser.",
    ),
    details: text(
      "Made for milky coffee, and often borrowed for pencils. Holds 12 oz.",
      "Pensé pour le café au lait, souvent emprunté pour les crayons. Contenance : 35 cl.",
    ),
    material: "porcelain",
    price: 20,
    colors: ["blush", "mist"],
    discount: 0.2,
    figure: beaker,
    companion: [budVase, "forest"],
  },
  {
    sku: "WINE-GLASS",
    name: text("Bistro Wine Glass", "Verre à vin bistrot"),
    summary: text(
      "One glass for red, white and everything between.",
      "Un seul verre pour le rouge, le blanc et tout le reste.",
    ),
    details: text(
      "The rim is fine, and the stem is short enough for the dishwasher. Holds 13 oz.",
      "Le bord est fin, et la jambe assez courte pour le lave-vaisselle. Contenance : 38 cl.",
    ),
    material: "glass",
    price: 19,
    colors: ["mist"],
    figure: wineGlass,
    companion: [carafe, "sage"],
  },
  {
    sku: "CAMP-MUG",
    name: text("Enamel Mug", "Tasse émaillée"),
    summary: text(
      "Light, tough, and as happy by a campfire as on a desk.",
      "Légère, robuste, aussi à l’aise au coin du feu que sur un bureau.",
    ),
    details: text(
      "Two coats of enamel over steel, with a rolled black rim. Holds 12 oz.",
      "Deux couches d’émail sur de l’acier, et un bord roulé noir. Contenance : 35 cl.",
    ),
    material: "metal",
    price: 16,
    colors: ["ochre", "forest"],
    figure: campMug,
    companion: [kettle, "chalk"],
  },
]);
