import { basket, chair, mirror, sideTable, stool } from "../../art/objects/furniture";
import { amphora, cactus, snakePlant, wateringCan } from "../../art/objects/greenery";
import { rug } from "../../art/objects/textiles";
import { text } from "../../languages";
import { shelf } from "../product";

export const furniture = shelf("furniture", [
  {
    sku: "CHAIR",
    name: text("Spindle Chair", "Chaise à barreaux"),
    summary: text(
      "The kitchen chair, with a back that lets dinner run late.",
      "La chaise de cuisine, avec un dossier qui laisse le dîner s’éterniser.",
    ),
    details: text(
      "Seven spindles rise from a carved seat, all joined without a screw. The seat is 18 inches high.",
      "Sept barreaux s’élèvent d’une assise sculptée, assemblés sans une vis. Hauteur d’assise : 45 cm.",
    ),
    material: "wood",
    price: 260,
    colors: ["oak", "forest"],
    figure: chair,
    companion: [basket, "clay"],
  },
  {
    sku: "SIDE-TABLE",
    name: text("Pedestal Side Table", "Guéridon cannelé"),
    summary: text(
      "Room for a lamp, a book and a cup.",
      "La place d’une lampe, d’un livre et d’une tasse.",
    ),
    details: text(
      "Its fluted foot tucks in close to a sofa, indoors or out. 19 inches tall.",
      "Son pied cannelé se glisse contre le canapé, dedans comme dehors. Hauteur : 48 cm.",
    ),
    material: "metal",
    price: 195,
    colors: ["clay", "chalk"],
    figure: sideTable,
    companion: [wateringCan, "sage"],
  },
  {
    sku: "RUG",
    name: text("Flat-Woven Rug", "Tapis tissé à plat"),
    summary: text(
      "A row of diamonds, the same on both sides.",
      "Une rangée de losanges, identique des deux côtés.",
    ),
    details: text(
      "Thin enough for a door to pass over, and handsome on a wall. 3 by 5, 5 by 8 or 6 by 9 feet.",
      "Assez fin pour passer sous une porte, assez beau pour un mur. 90 × 150, 150 × 240 ou 180 × 270 cm.",
    ),
    material: "wool",
    price: { small: 190, medium: 320, large: 480 },
    colors: ["clay", "ink"],
    figure: rug,
    companion: [basket, "charcoal"],
  },
  {
    sku: "STOOL",
    name: text("Three-Legged Stool", "Tabouret trépied"),
    summary: text(
      "A seat, a nightstand or a perch for a plant.",
      "Un siège, un chevet ou un perchoir pour une plante.",
    ),
    details: text(
      "Three legs never rock, however old the floor. 18 inches tall.",
      "Sur trois pieds, il ne boite jamais, même sur un vieux parquet. Hauteur : 45 cm.",
    ),
    material: "wood",
    price: 120,
    colors: ["walnut", "oak"],
    figure: stool,
    companion: [cactus, "blush"],
  },
  {
    sku: "MIRROR",
    name: text("Round Hanging Mirror", "Miroir rond à lanière"),
    summary: text(
      "A ring of oak on a leather strap.",
      "Un cercle de chêne au bout d’une lanière de cuir.",
    ),
    details: text(
      "It hangs from a single peg, which comes with it. 20 inches across.",
      "Il se suspend à une simple patère, fournie. Diamètre : 52 cm.",
    ),
    material: "wood",
    price: 150,
    colors: ["oak"],
    soldOut: true,
    figure: mirror,
    companion: [amphora, "ink"],
  },
  {
    sku: "BASKET",
    name: text("Seagrass Basket", "Panier en jonc de mer"),
    summary: text(
      "Hides toys, logs, laundry or a plastic flowerpot.",
      "Il cache les jouets, les bûches, le linge ou un pot en plastique.",
    ),
    details: text(
      "Tightly woven and dipped in color, with two handles that bear real weight. 13 or 17 inches across.",
      "Tressé serré et trempé dans la couleur, avec deux anses solides. Diamètre : 34 cm ou 44 cm.",
    ),
    material: "fiber",
    price: { medium: 42, large: 54 },
    colors: ["chalk", "forest"],
    figure: basket,
    companion: [snakePlant, "clay"],
  },
]);
