import { wineGlass } from "../../art/objects/drinkware";
import { budVase } from "../../art/objects/greenery";
import { candlesticks, scentedCandle } from "../../art/objects/lighting";
import { text } from "../../languages";
import { shelf } from "../product";

export const candles = shelf("candles", [
  {
    sku: "CANDLESTICKS",
    name: text("Pair of Candlesticks", "Paire de bougeoirs"),
    summary: text(
      "One tall and one short, to make any supper an occasion.",
      "Un grand et un petit, pour faire de chaque dîner une fête.",
    ),
    details: text(
      "They take standard tapers, and come with two in beeswax. 4 and 5½ inches tall.",
      "Ils reçoivent des chandelles classiques ; deux sont fournies, en cire d’abeille. Hauteur : 11 cm et 14 cm.",
    ),
    material: "porcelain",
    price: 46,
    colors: ["ink", "clay"],
    gift: true,
    figure: candlesticks,
    companion: [wineGlass, "mist"],
  },
  {
    sku: "CANDLE",
    name: text("Fig Leaf Candle", "Bougie feuille de figuier"),
    summary: text(
      "Green fig, warm stone and a little cedar.",
      "Figue verte, pierre chaude et une pointe de cèdre.",
    ),
    details: text(
      "Plant wax and a cotton wick burn for about 45 hours. The amber glass is yours to keep.",
      "Sa cire végétale et sa mèche en coton brûlent environ 45 heures. Le verre ambré se garde ensuite.",
    ),
    material: "glass",
    price: 34,
    colors: ["ochre"],
    gift: true,
    figure: scentedCandle,
    companion: [budVase, "forest"],
  },
]);
