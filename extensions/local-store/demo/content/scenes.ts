import { cerealBowls, dinnerPlate } from "../art/objects/dishes";
import { mug, teaBowl } from "../art/objects/drinkware";
import { basket, chair, mirror, sideTable } from "../art/objects/furniture";
import { amphora, flutedVase, moonVase, rubberPlant } from "../art/objects/greenery";
import { mushroomLamp, tripodLamp } from "../art/objects/lighting";
import { pitcher, teapot } from "../art/objects/serving";
import { roundCushion } from "../art/objects/textiles";
import { panorama, type Placement } from "../art/studio";
import { picture } from "../pictures";

const READING_CORNER: Placement[] = [
  [mirror, "oak", -620, -850],
  [tripodLamp, "walnut", 760, -70],
  [rubberPlant, "chalk", -720, -40],
  [chair, "oak", 380, 10],
  [roundCushion, "forest", 390, -440],
  [sideTable, "clay", -230, 20],
  [moonVase, "chalk", -290, -462],
  [mug, "ink", -110, -446],
  [basket, "forest", 900, 90],
];

const TEA_TABLE: Placement[] = [
  [moonVase, "ink", -230, -40],
  [mushroomLamp, "clay", 230, -34],
  [teapot, "forest", 0, 10],
  [teaBowl, "blush", -170, 56],
  [mug, "ochre", 170, 62],
];

const POTTERY_SHELF: Placement[] = [
  [flutedVase, "sage", -620, -20],
  [dinnerPlate, "ink", -380, -14],
  [cerealBowls, "clay", -520, 40],
  [amphora, "clay", -110, -10],
  [teaBowl, "forest", -220, 50],
  [moonVase, "chalk", 160, -20],
  [mug, "ochre", 20, 50],
  [pitcher, "ink", 380, 10],
  [teapot, "forest", 620, 20],
];

const WIDE = { width: 2560, height: 1200 };
const TALL = { width: 900, height: 1500 };

/** The pictures of the demo's pages. Where words go over one, that part of the wall is left bare. */
export const SCENES = {
  hero: picture("pages/hero.jpg", () =>
    panorama(READING_CORNER, "linen", { ...WIDE, x: 1750, base: 1060, scale: 0.6 }),
  ),
  heroMobile: picture("pages/hero-mobile.jpg", () =>
    panorama(READING_CORNER, "linen", { ...TALL, x: 450, base: 1400, scale: 0.41 }),
  ),
  tea: picture("pages/tea.jpg", () =>
    panorama(TEA_TABLE, "moss", { width: 1400, height: 1100, x: 700, base: 900, scale: 1.55 }),
  ),
  shelf: picture("pages/shelf.jpg", () =>
    panorama(POTTERY_SHELF, "rose", { width: 2560, height: 1000, x: 1280, base: 850, scale: 1.45 }),
  ),
};
