import { cakeStand, fruitBowl, saladBowl } from "../../art/objects/dishes";
import { espressoCup, tumbler } from "../../art/objects/drinkware";
import { budVase } from "../../art/objects/greenery";
import { oilBottle } from "../../art/objects/kitchen";
import { butterDish, carafe, pitcher } from "../../art/objects/serving";
import { text } from "../../languages";
import { shelf } from "../product";

export const serving = shelf("serving", [
  {
    sku: "PITCHER",
    name: text("Striped Pitcher", "Pichet rayé"),
    summary: text(
      "Three white stripes, and a lip that never drips.",
      "Trois rayures blanches, et un bec qui ne goutte jamais.",
    ),
    details: text(
      "For water at lunch and tulips the rest of the day. Holds 1 or 2 quarts.",
      "Pour l’eau du déjeuner, et les tulipes le reste du temps. Contenance : 1 l ou 2 l.",
    ),
    material: "stoneware",
    price: { small: 44, large: 58 },
    colors: ["ochre", "ink"],
    gift: true,
    figure: pitcher,
    companion: [tumbler, "mist"],
  },
  {
    sku: "FRUIT-BOWL",
    name: text("Footed Fruit Bowl", "Coupe à fruits"),
    summary: text(
      "A fluted bowl that turns a bag of oranges into a still life.",
      "Une coupe cannelée qui change un filet d’oranges en nature morte.",
    ),
    details: text(
      "The foot lifts it clear of a crowded table. 10 inches across.",
      "Son pied l’élève au-dessus d’une table bien garnie. Diamètre : 26 cm.",
    ),
    material: "porcelain",
    price: 64,
    colors: ["chalk", "forest"],
    figure: fruitBowl,
    companion: [budVase, "ink"],
  },
  {
    sku: "CAKE-STAND",
    name: text("Cake Stand with Dome", "Plat à gâteau et sa cloche"),
    summary: text(
      "Keeps a cake fresh, and in full view.",
      "Garde le gâteau moelleux, et bien en vue.",
    ),
    details: text(
      "The glass dome lifts by a porcelain knob, and covers a cake of up to 9 inches.",
      "La cloche en verre se soulève par un bouton de porcelaine et couvre un gâteau de 22 cm.",
    ),
    material: "porcelain",
    price: 78,
    colors: ["blush", "sage"],
    gift: true,
    figure: cakeStand,
    companion: [espressoCup, "ink"],
  },
  {
    sku: "SALAD-BOWL",
    name: text("Salad Bowl and Servers", "Saladier et ses couverts"),
    summary: text(
      "Turned from a single block, with two servers to match.",
      "Tourné dans un seul bloc, avec deux couverts assortis.",
    ),
    details: text(
      "Every vinaigrette deepens its color. 11 inches across, for a table of six.",
      "Chaque vinaigrette en fonce un peu la teinte. Diamètre : 28 cm, pour six convives.",
    ),
    material: "wood",
    price: 86,
    colors: ["oak", "walnut"],
    figure: saladBowl,
    companion: [oilBottle, "forest"],
  },
  {
    sku: "CARAFE",
    name: text("Cork-Top Carafe", "Carafe à bouchon de liège"),
    summary: text(
      "Blown glass, closed with a ball of cork.",
      "Du verre soufflé, fermé par une boule de liège.",
    ),
    details: text(
      "Slim enough for the door of the fridge or a bedside table. Holds 1 quart.",
      "Assez fine pour la porte du réfrigérateur ou la table de chevet. Contenance : 1 l.",
    ),
    material: "glass",
    price: 38,
    colors: ["mist", "ochre"],
    figure: carafe,
    companion: [tumbler, "sage"],
  },
  {
    sku: "BUTTER-DISH",
    name: text("Butter Dish", "Beurrier"),
    summary: text(
      "A fluted cover on a round of oak.",
      "Une cloche cannelée sur un plateau de chêne.",
    ),
    details: text(
      "It keeps butter soft enough to spread, and shelters a small cheese just as well. 7 inches across.",
      "Il garde le beurre facile à tartiner, et abrite tout aussi bien un petit fromage. Diamètre : 18 cm.",
    ),
    material: "porcelain",
    price: 34,
    colors: ["clay"],
    soldOut: true,
    figure: butterDish,
    companion: [pitcher, "chalk"],
  },
]);
