import { espressoCup, teaBowl } from "../../art/objects/drinkware";
import { amphora, budVase, flutedVase, moonVase } from "../../art/objects/greenery";
import { candlesticks, scentedCandle } from "../../art/objects/lighting";
import { text } from "../../languages";
import { shelf } from "../product";

export const vases = shelf("vases", [
  {
    sku: "MOON-VASE",
    name: text("Moon Vase", "Vase lune"),
    summary: text(
      "Round and quiet, and complete with a single branch.",
      "Rond et paisible, il se contente d’une seule branche.",
    ),
    details: text(
      "Two bowls are joined rim to rim, so no two are quite the same. 10 or 13 inches tall.",
      "Né de deux bols réunis bord à bord, il n’est jamais tout à fait le même. Hauteur : 25 cm ou 33 cm.",
    ),
    material: "stoneware",
    price: { medium: 72, large: 96 },
    colors: ["chalk", "ink", "clay"],
    figure: moonVase,
    companion: [scentedCandle, "ochre"],
  },
  {
    sku: "AMPHORA",
    name: text("Amphora Vase", "Vase amphore"),
    summary: text(
      "A very old shape, with one bold stripe.",
      "Une forme très ancienne, barrée d’une large bande.",
    ),
    details: text(
      "Matte outside and glazed inside, so it holds water. 13 inches tall.",
      "Mat à l’extérieur et émaillé à l’intérieur, il est parfaitement étanche. Hauteur : 33 cm.",
    ),
    material: "stoneware",
    price: 89,
    colors: ["clay", "chalk"],
    figure: amphora,
    companion: [teaBowl, "forest"],
  },
  {
    sku: "FLUTED-VASE",
    name: text("Fluted Vase", "Vase cannelé"),
    summary: text(
      "A column for tall stems and dried grasses.",
      "Une colonne pour les longues tiges et les herbes séchées.",
    ),
    details: text(
      "The weight is in the base, so a big bouquet will not tip it. 10 inches tall.",
      "Son fond lesté supporte les grands bouquets sans basculer. Hauteur : 26 cm.",
    ),
    material: "porcelain",
    price: 54,
    colors: ["sage", "blush"],
    discount: 0.15,
    figure: flutedVase,
    companion: [candlesticks, "clay"],
  },
  {
    sku: "BUD-VASE",
    name: text("Bud Vase", "Soliflore"),
    summary: text(
      "For whatever you picked on the way home.",
      "Pour ce que vous avez cueilli en rentrant.",
    ),
    details: text(
      "The narrow neck holds one or two stems upright. 5½ inches tall.",
      "Son col étroit tient bien droites une ou deux tiges. Hauteur : 14 cm.",
    ),
    material: "porcelain",
    price: 22,
    colors: ["ink", "ochre", "forest"],
    gift: true,
    figure: budVase,
    companion: [espressoCup, "chalk"],
  },
]);
