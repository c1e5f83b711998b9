import { mug } from "../../art/objects/drinkware";
import { basket } from "../../art/objects/furniture";
import { budVase, cactus } from "../../art/objects/greenery";
import { linenCushion, lumbarCushion, roundCushion, woolThrow } from "../../art/objects/textiles";
import { text } from "../../languages";
import { shelf } from "../product";

export const cushions = shelf("cushions", [
  {
    sku: "CUSHION",
    name: text("Washed Linen Cushion", "Coussin en lin lavé"),
    summary: text(
      "Soft from the first day, and generously filled.",
      "Doux dès le premier jour, et généreusement garni.",
    ),
    details: text(
      "The piped cover closes with a hidden zipper over a feather pad. 18 or 22 inches square.",
      "La housse passepoilée se ferme par un zip invisible sur un coussin de plumes. 45 cm ou 55 cm de côté.",
    ),
    material: "linen",
    price: { medium: 52, large: 64 },
    colors: ["ochre", "sage", "clay"],
    figure: linenCushion,
    companion: [cactus, "chalk"],
  },
  {
    sku: "THROW",
    name: text("Checked Wool Throw", "Plaid en laine à carreaux"),
    summary: text(
      "Big enough for two, if you sit close.",
      "Assez grand pour deux, en se serrant un peu.",
    ),
    details: text(
      "Lambswool, brushed on both sides and finished with a twisted fringe. 51 by 71 inches.",
      "De la laine d’agneau brossée des deux côtés, bordée de franges torsadées. 130 × 180 cm.",
    ),
    material: "wool",
    price: 128,
    colors: ["forest", "clay"],
    gift: true,
    figure: woolThrow,
    companion: [basket, "chalk"],
  },
  {
    sku: "ROUND-CUSHION",
    name: text("Round Velvet Cushion", "Coussin rond en velours"),
    summary: text(
      "Sixteen pleats, gathered under one button.",
      "Seize plis, réunis sous un seul bouton.",
    ),
    details: text(
      "Dense cotton velvet that changes shade as you turn it. 16 inches across.",
      "Un velours de coton dense, dont la teinte change avec la lumière. Diamètre : 40 cm.",
    ),
    material: "cotton",
    price: 58,
    colors: ["blush", "forest"],
    figure: roundCushion,
    companion: [budVase, "ochre"],
  },
  {
    sku: "LUMBAR-CUSHION",
    name: text("Striped Lumbar Cushion", "Coussin long rayé"),
    summary: text(
      "Woven stripes, with a pompom at each corner.",
      "Des rayures tissées, et un pompon à chaque coin.",
    ),
    details: text(
      "Long and firm, for the small of the back or the head of the bed. 12 by 24 inches.",
      "Long et ferme, pour le creux du dos ou la tête de lit. 30 × 60 cm.",
    ),
    material: "cotton",
    price: 56,
    colors: ["ink", "clay"],
    discount: 0.3,
    figure: lumbarCushion,
    companion: [mug, "ochre"],
  },
]);
