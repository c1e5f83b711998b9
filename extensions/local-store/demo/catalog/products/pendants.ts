import { cerealBowls, fruitBowl } from "../../art/objects/dishes";
import { conePendant, domePendant, paperLantern, rattanPendant } from "../../art/objects/lighting";
import { pitcher, teapot } from "../../art/objects/serving";
import { text } from "../../languages";
import { shelf } from "../product";

export const pendants = shelf("pendants", [
  {
    sku: "DOME-PENDANT",
    name: text("Dome Pendant", "Suspension dôme"),
    summary: text(
      "Draws everyone in around the table.",
      "Elle rassemble tout le monde autour de la table.",
    ),
    details: text(
      "Lacquered outside and white inside, on 6 feet of cord. 12 or 16 inches across.",
      "Laquée dehors, blanche dedans, au bout de deux mètres de câble. Diamètre : 30 cm ou 40 cm.",
    ),
    material: "metal",
    price: { medium: 135, large: 175 },
    colors: ["forest", "clay"],
    figure: domePendant,
    companion: [fruitBowl, "chalk"],
  },
  {
    sku: "LANTERN",
    name: text("Paper Lantern", "Lanterne en papier"),
    summary: text(
      "Mulberry paper on bamboo hoops, and next to no weight.",
      "Du papier de mûrier sur des cerceaux de bambou, léger comme l’air.",
    ),
    details: text(
      "It arrives flat, opens in a minute, and fills a room with soft light. 18 inches across.",
      "Livrée à plat, elle se déplie en une minute et baigne la pièce d’une lumière douce. Diamètre : 46 cm.",
    ),
    material: "fiber",
    price: 68,
    colors: ["chalk"],
    figure: paperLantern,
    companion: [teapot, "forest"],
  },
  {
    sku: "RATTAN-PENDANT",
    name: text("Rattan Pendant", "Suspension en rotin"),
    summary: text(
      "An open bell of cane that draws lines on the ceiling.",
      "Une cloche ajourée qui dessine des rayons au plafond.",
    ),
    details: text(
      "Each rib is steamed, bent and bound to the frame. 16 inches across.",
      "Chaque brin est étuvé, cintré, puis lié à l’armature. Diamètre : 42 cm.",
    ),
    material: "fiber",
    price: 125,
    colors: ["oak", "charcoal"],
    figure: rattanPendant,
    companion: [pitcher, "ink"],
  },
  {
    sku: "CONE-PENDANT",
    name: text("Cone Pendant", "Suspension cône"),
    summary: text("Speckled stoneware with a brass cap.", "Du grès moucheté, coiffé de laiton."),
    details: text(
      "Hang one by the bed, or three in a row above a counter. 9 inches across.",
      "Seule près du lit, ou par trois au-dessus d’un comptoir. Diamètre : 24 cm.",
    ),
    material: "stoneware",
    price: 98,
    colors: ["blush", "mist"],
    figure: conePendant,
    companion: [cerealBowls, "sage"],
  },
]);
