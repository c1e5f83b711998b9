import { teaBowl } from "../../art/objects/drinkware";
import { giftCard } from "../../art/objects/furniture";
import { budVase } from "../../art/objects/greenery";
import { scentedCandle } from "../../art/objects/lighting";
import { teapot } from "../../art/objects/serving";
import { arrangement } from "../../art/studio";
import { text } from "../../languages";
import { shelf } from "../product";

export const gifts = shelf("gifts", [
  {
    sku: "TEA-SET",
    name: text("Tea for Two", "Thé pour deux"),
    summary: text(
      "Our round teapot, two tea bowls and a flower for the tray.",
      "Notre théière ronde, deux bols à thé et une fleur pour le plateau.",
    ),
    details: text(
      "Everything for a slow afternoon, in glazes chosen to go together. Take the whole set, or only the pieces that you are missing.",
      "Tout pour un après-midi sans hâte, dans des émaux choisis pour s’accorder. Prenez l’ensemble, ou seulement les pièces qui vous manquent.",
    ),
    material: "stoneware",
    price: 0,
    colors: ["forest"],
    members: { "TEAPOT-FOREST-S": 1, "TEA-BOWL-BLUSH": 2, "BUD-VASE-OCHRE": 1 },
    figure: arrangement(
      [budVase, "ochre", 110, -36],
      [teapot, "forest", -20, -14],
      [teaBowl, "blush", -80, 34],
      [teaBowl, "blush", 70, 42],
    ),
    companion: [scentedCandle, "ochre"],
  },
  {
    sku: "GIFT-CARD",
    name: text("Gift Card", "Carte cadeau"),
    summary: text("Let them choose the color.", "Laissez-leur le choix de la couleur."),
    details: text(
      "Sent by e-mail, so there is nothing to ship and it is never late.",
      "Envoyée par e-mail : rien à expédier, et jamais de retard.",
    ),
    price: 50,
    colors: ["forest"],
    virtual: true,
    figure: giftCard,
    companion: [budVase, "clay"],
  },
]);
