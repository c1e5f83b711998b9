import { cerealBowls, dinnerPlate, eggCup, pastaBowl } from "../../art/objects/dishes";
import { mug, tumbler } from "../../art/objects/drinkware";
import { oilBottle } from "../../art/objects/kitchen";
import { text } from "../../languages";
import { shelf } from "../product";

export const dishes = shelf("dishes", [
  {
    sku: "PLATE",
    name: text("Everyday Plate", "Assiette du quotidien"),
    summary: text(
      "A low rim, a satin glaze, and a size for every course.",
      "Un bord bas, un émail satiné et une taille pour chaque plat.",
    ),
    details: text(
      "It goes from oven to table and stacks without a wobble. Sold singly, 7, 9 or 11 inches across.",
      "Elle passe du four à la table et s’empile sans vaciller. Vendue à l’unité, en 18, 23 ou 27 cm.",
    ),
    material: "stoneware",
    price: { small: 18, medium: 22, large: 26 },
    colors: ["ink", "chalk", "sage"],
    figure: dinnerPlate,
    companion: [tumbler, "ochre"],
  },
  {
    sku: "BOWLS",
    name: text("Breakfast Bowls", "Bols du matin"),
    summary: text(
      "Three deep bowls, each with a single painted line.",
      "Trois bols profonds, chacun souligné d’un simple filet.",
    ),
    details: text(
      "Two come in color and one in white, so that everyone knows their own. Each holds 18 oz.",
      "Deux sont colorés et un est blanc, pour que chacun retrouve le sien. Contenance : 55 cl.",
    ),
    material: "porcelain",
    price: 42,
    colors: ["sage", "clay"],
    figure: cerealBowls,
    companion: [eggCup, "chalk"],
  },
  {
    sku: "PASTA-BOWL",
    name: text("Pasta Bowl", "Assiette creuse"),
    summary: text(
      "Half plate, half bowl, and the one you will reach for most.",
      "Mi-assiette, mi-bol : c’est celle que vous sortirez le plus souvent.",
    ),
    details: text(
      "Wide enough for a salad, deep enough for a broth. 9 inches across.",
      "Assez large pour une salade, assez profonde pour un bouillon. Diamètre : 22 cm.",
    ),
    material: "stoneware",
    price: 28,
    colors: ["forest", "sand"],
    figure: pastaBowl,
    companion: [oilBottle, "ochre"],
  },
  {
    sku: "EGG-CUP",
    name: text("Egg Cup", "Coquetier"),
    summary: text(
      "A little pedestal for a three-minute egg.",
      "Un petit piédestal pour l’œuf à la coque.",
    ),
    details: text(
      "Its broad foot stands firm under the most eager spoon. 2 inches tall.",
      "Son large pied résiste aux mouillettes les plus décidées. Hauteur : 5 cm.",
    ),
    material: "stoneware",
    price: 9,
    colors: ["ochre", "mist"],
    figure: eggCup,
    companion: [mug, "chalk"],
  },
]);
