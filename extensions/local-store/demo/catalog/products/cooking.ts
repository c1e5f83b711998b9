import { pastaBowl } from "../../art/objects/dishes";
import {
  board,
  casserole,
  mortar,
  oilBottle,
  pepperMill,
  storageJar,
} from "../../art/objects/kitchen";
import { text } from "../../languages";
import { shelf } from "../product";

export const cooking = shelf("cooking", [
  {
    sku: "CASSEROLE",
    name: text("Cast-Iron Dutch Oven", "Cocotte en fonte"),
    summary: text(
      "For slow stews, crusty loaves and the next fifty years.",
      "Pour les plats mijotés, le pain maison et les cinquante ans à venir.",
    ),
    details: text(
      "The heavy lid returns steam to the pot, and the brass knob can take any oven. Holds 3, 5 or 7 quarts.",
      "Son lourd couvercle retient la vapeur, et son bouton en laiton va au four. Contenance : 3 l, 5 l ou 7 l.",
    ),
    material: "metal",
    price: { small: 140, medium: 175, large: 210 },
    colors: ["clay", "forest", "ink"],
    soldOut: ["CASSEROLE-FOREST-S"],
    figure: casserole,
    companion: [pepperMill, "walnut"],
  },
  {
    sku: "BOARD",
    name: text("Paddle Board", "Planche à découper"),
    summary: text(
      "Chop on it, serve on it, then hang it by its leather loop.",
      "On y découpe, on y sert, puis on la suspend par son lien de cuir.",
    ),
    details: text(
      "A groove around the edge catches juices and crumbs. 13 or 17 inches long.",
      "Une rigole recueille le jus et les miettes. Longueur : 33 cm ou 43 cm.",
    ),
    material: "wood",
    price: { small: 38, large: 56 },
    colors: ["oak", "walnut"],
    figure: board,
    companion: [mortar, "chalk"],
  },
  {
    sku: "JAR",
    name: text("Pantry Jar", "Pot à provisions"),
    summary: text(
      "Keeps coffee, tea or flour dry and in the dark.",
      "Garde le café, le thé ou la farine au sec et à l’abri du jour.",
    ),
    details: text(
      "The oak lid seals with a soft ring and lifts by a leather tab. Holds 1, 2 or 3 pints.",
      "Le couvercle en chêne ferme par un joint souple et se soulève par une patte de cuir. De 50 cl à 1,5 l.",
    ),
    material: "stoneware",
    price: { small: 26, medium: 32, large: 38 },
    colors: ["mist", "chalk"],
    figure: storageJar,
    companion: [oilBottle, "clay"],
  },
  {
    sku: "MILL",
    name: text("Pepper Mill", "Moulin à poivre"),
    summary: text(
      "Turned wood around a steel grinder.",
      "Du bois tourné autour d’un mécanisme en acier.",
    ),
    details: text(
      "The brass nut sets the grind, from dust to cracked. 8 inches tall.",
      "L’écrou en laiton règle la mouture, de la plus fine à la mignonnette. Hauteur : 20 cm.",
    ),
    material: "wood",
    price: 45,
    colors: ["walnut", "oak"],
    figure: pepperMill,
    companion: [mortar, "sage"],
  },
  {
    sku: "MORTAR",
    name: text("Mortar and Pestle", "Mortier et pilon"),
    summary: text(
      "Rough inside, so that spices stay where you crush them.",
      "Brut à l’intérieur, pour que les épices restent sous le pilon.",
    ),
    details: text(
      "Heavy enough to hold still while you make pesto. 5 inches across.",
      "Assez lourd pour ne pas bouger pendant le pistou. Diamètre : 14 cm.",
    ),
    material: "stoneware",
    price: 42,
    colors: ["charcoal"],
    figure: mortar,
    companion: [oilBottle, "sage"],
  },
  {
    sku: "OIL-BOTTLE",
    name: text("Olive Oil Bottle", "Huilier"),
    summary: text(
      "Shields good oil from light, and pours it in a thread.",
      "Protège la bonne huile de la lumière, et la verse en filet.",
    ),
    details: text(
      "The steel spout sits in a cork, and comes out for refilling. Holds 17 oz.",
      "Le bec en acier, monté sur liège, se retire pour le remplissage. Contenance : 50 cl.",
    ),
    material: "porcelain",
    price: 32,
    colors: ["chalk", "ochre"],
    figure: oilBottle,
    companion: [pastaBowl, "forest"],
  },
]);
