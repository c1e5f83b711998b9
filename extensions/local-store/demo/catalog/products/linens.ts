import { cerealBowls } from "../../art/objects/dishes";
import { casserole } from "../../art/objects/kitchen";
import { scentedCandle } from "../../art/objects/lighting";
import { pitcher } from "../../art/objects/serving";
import { apron, teaTowel, tote, towels } from "../../art/objects/textiles";
import { text } from "../../languages";
import { shelf } from "../product";

export const linens = shelf("linens", [
  {
    sku: "APRON",
    name: text("Linen Apron", "Tablier en lin"),
    summary: text(
      "A leather neck strap, and a pocket for the spoon.",
      "Un tour de cou en cuir, et une poche pour la cuillère.",
    ),
    details: text(
      "The ties are long enough to knot in front, and the strap unbuttons for washing. One size.",
      "Les liens sont assez longs pour se nouer devant, et le cuir se détache pour le lavage. Taille unique.",
    ),
    material: "linen",
    price: 62,
    colors: ["ink", "clay"],
    figure: apron,
    companion: [casserole, "ochre"],
  },
  {
    sku: "TOWELS",
    name: text("Waffle Towels", "Serviettes nid d’abeille"),
    summary: text(
      "A set of three that drink quickly and dry by morning.",
      "Un trio très absorbant, sec dès le lendemain matin.",
    ),
    details: text(
      "One for the bath, one for hands and one for guests, in two shades of the same color.",
      "Un drap de bain, une serviette et une serviette d’invité, en deux tons d’une même couleur.",
    ),
    material: "cotton",
    price: 72,
    colors: ["sage", "blush"],
    figure: towels,
    companion: [scentedCandle, "ochre"],
  },
  {
    sku: "TEA-TOWEL",
    name: text("Striped Tea Towel", "Torchon à liteaux"),
    summary: text(
      "Leaves glasses clear, without a speck of lint.",
      "Il laisse les verres limpides, sans la moindre peluche.",
    ),
    details: text(
      "Heavy linen with woven stripes and a loop at the corner. 20 by 28 inches.",
      "Un lin épais, des liteaux tissés et une attache dans l’angle. 50 × 70 cm.",
    ),
    material: "linen",
    price: 18,
    colors: ["clay", "ink"],
    figure: teaTowel,
    companion: [cerealBowls, "mist"],
  },
  {
    sku: "TOTE",
    name: text("Market Tote", "Cabas de marché"),
    summary: text(
      "Stands up by itself, and carries a week of vegetables.",
      "Il tient debout tout seul, et porte les légumes de la semaine.",
    ),
    details: text(
      "Heavy canvas with a double base and riveted leather handles. 17 inches wide.",
      "Une toile épaisse, un fond doublé et des anses en cuir rivetées. Largeur : 43 cm.",
    ),
    material: "cotton",
    price: 48,
    colors: ["forest"],
    figure: tote,
    companion: [pitcher, "ochre"],
  },
]);
