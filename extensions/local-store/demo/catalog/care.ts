import { text, type Text } from "../languages";
import type { MaterialName } from "./attributes";

export const CARE: Record<MaterialName, Text> = {
  stoneware: text(
    "Warm water and a soft sponge are all it needs. The glaze varies a little from one piece to the next.",
    "De l’eau tiède et une éponge douce suffisent. L’émail varie légèrement d’une pièce à l’autre.",
  ),
  porcelain: text(
    "Wash with mild soap, and avoid scouring pads, which dull the glaze.",
    "Lavez au savon doux et évitez les éponges abrasives, qui ternissent l’émail.",
  ),
  glass: text(
    "Polish with a dry cloth, and spare it sudden changes of temperature.",
    "Lustrez avec un chiffon sec et évitez les chocs thermiques.",
  ),
  metal: text(
    "Wipe with a damp cloth, then dry. Brass parts darken handsomely with age.",
    "Passez un chiffon humide, puis séchez. Les pièces en laiton se patinent avec le temps.",
  ),
  wood: text(
    "Wipe clean, never soak, and rub in a little oil twice a year.",
    "Essuyez sans faire tremper, et nourrissez le bois d’un peu d’huile deux fois par an.",
  ),
  linen: text(
    "Machine wash warm and dry in the open air. It softens with every wash.",
    "Lavez en machine à 40 °C et séchez à l’air libre. Le lin s’assouplit à chaque lavage.",
  ),
  cotton: text(
    "Machine wash cool with similar colors, and dry flat.",
    "Lavez en machine à 30 °C avec des couleurs proches, et séchez à plat.",
  ),
  wool: text(
    "Air it often and wash it seldom, by hand and in cold water.",
    "Aérez souvent et lavez rarement, à la main et à l’eau froide.",
  ),
  fiber: text(
    "Dust with a soft brush, and keep it away from damp.",
    "Dépoussiérez à la brosse douce et tenez à l’abri de l’humidité.",
  ),
};
