import { beaker } from "../../art/objects/drinkware";
import { budVase, cactus, rubberPlant } from "../../art/objects/greenery";
import {
  globeLamp,
  mushroomLamp,
  pleatedLamp,
  scentedCandle,
  taskLamp,
  tripodLamp,
} from "../../art/objects/lighting";
import { text } from "../../languages";
import { shelf } from "../product";

export const lamps = shelf("lamps", [
  {
    sku: "MUSHROOM-LAMP",
    name: text("Mushroom Lamp", "Lampe champignon"),
    summary: text(
      "A glossy dome that lays a pool of warm light on the table.",
      "Un dôme laqué qui pose sur la table un rond de lumière chaude.",
    ),
    details: text(
      "The bulb is hidden from every seat in the room, and dims at a touch. 13 inches tall.",
      "L’ampoule reste invisible d’où que l’on soit, et se tamise d’un geste. Hauteur : 33 cm.",
    ),
    material: "metal",
    price: 145,
    colors: ["clay", "forest", "chalk"],
    gift: true,
    figure: mushroomLamp,
    companion: [budVase, "ink"],
  },
  {
    sku: "PLEATED-LAMP",
    name: text("Pleated Table Lamp", "Lampe plissée"),
    summary: text(
      "A round stoneware base under a crisp pleated shade.",
      "Un pied rond en grès sous un abat-jour finement plissé.",
    ),
    details: text(
      "The pleats turn a plain bulb the color of late afternoon. 18 inches tall, with a cloth cord.",
      "Ses plis donnent à une simple ampoule la couleur d’une fin d’après-midi. Hauteur : 45 cm, cordon en tissu.",
    ),
    material: "stoneware",
    price: 185,
    colors: ["sage", "ink"],
    figure: pleatedLamp,
    companion: [scentedCandle, "clay"],
  },
  {
    sku: "GLOBE-LAMP",
    name: text("Globe Lamp", "Lampe globe"),
    summary: text(
      "A small full moon for the bedside.",
      "Une petite pleine lune pour la table de chevet.",
    ),
    details: text(
      "Opal glass spreads the light evenly above a fluted base. 11 inches tall.",
      "Le verre opalin diffuse une lumière égale au-dessus d’un socle cannelé. Hauteur : 27 cm.",
    ),
    material: "glass",
    price: 110,
    colors: ["forest", "blush"],
    figure: globeLamp,
    companion: [cactus, "clay"],
  },
  {
    sku: "TASK-LAMP",
    name: text("Jointed Desk Lamp", "Lampe de bureau articulée"),
    summary: text(
      "Goes where you point it, and stays there.",
      "Elle va où vous la dirigez, et elle y reste.",
    ),
    details: text(
      "Two brass arms reach across a whole desk from a weighted base. Up to 19 inches tall.",
      "Depuis un socle lesté, ses deux bras en laiton couvrent tout le bureau. Hauteur : jusqu’à 49 cm.",
    ),
    material: "metal",
    price: 160,
    colors: ["ochre", "charcoal"],
    discount: 0.25,
    figure: taskLamp,
    companion: [beaker, "mist"],
  },
  {
    sku: "TRIPOD-LAMP",
    name: text("Tripod Floor Lamp", "Lampadaire trépied"),
    summary: text(
      "Three slender legs and a wide linen drum.",
      "Trois pieds élancés et un large abat-jour en lin.",
    ),
    details: text(
      "Just the height for reading in an armchair, with a switch that you press with your foot. 58 inches tall.",
      "Juste à la bonne hauteur pour lire dans un fauteuil, avec un interrupteur à pied. Hauteur : 148 cm.",
    ),
    material: "wood",
    price: 290,
    colors: ["walnut", "oak"],
    figure: tripodLamp,
    companion: [rubberPlant, "chalk"],
  },
]);
