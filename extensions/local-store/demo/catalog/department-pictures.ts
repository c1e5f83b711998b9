import { cerealBowls, dinnerPlate } from "../art/objects/dishes";
import { mug } from "../art/objects/drinkware";
import { giftCard } from "../art/objects/furniture";
import { amphora, budVase, moonVase } from "../art/objects/greenery";
import { board, casserole, oilBottle, pepperMill } from "../art/objects/kitchen";
import { mushroomLamp, pleatedLamp, scentedCandle } from "../art/objects/lighting";
import { pitcher } from "../art/objects/serving";
import { linenCushion, lumbarCushion, roundCushion } from "../art/objects/textiles";
import { stillLife, type Backdrop, type Placement } from "../art/studio";
import { picture, type Picture } from "../pictures";

function department(name: string, backdrop: Backdrop, placements: Placement[]): Picture {
  return picture(`categories/${name}.jpg`, () => stillLife(placements, backdrop));
}

export const DEPARTMENT_PICTURES = {
  table: department("table", "rose", [
    [dinnerPlate, "ink", -70, -40],
    [pitcher, "ochre", 130, -10],
    [cerealBowls, "sage", -120, 50],
    [mug, "clay", 50, 62],
  ]),
  kitchen: department("kitchen", "sky", [
    [board, "oak", -110, -50],
    [oilBottle, "ochre", 190, -30],
    [casserole, "clay", 20, 30],
    [pepperMill, "walnut", -200, 44],
  ]),
  lighting: department("lighting", "moss", [
    [pleatedLamp, "ink", -110, -30],
    [mushroomLamp, "clay", 130, 20],
    [scentedCandle, "ochre", -40, 60],
  ]),
  textiles: department("textiles", "linen", [
    [linenCushion, "ochre", -170, -50],
    [roundCushion, "forest", 200, -20],
    [lumbarCushion, "clay", -40, 60],
  ]),
  living: department("living", "linen", [
    [moonVase, "chalk", -100, -30],
    [amphora, "clay", 120, 0],
    [budVase, "forest", -10, 56],
  ]),
  gifts: department("gifts", "rose", [
    [budVase, "ink", 110, -24],
    [giftCard, "forest", -30, 0],
    [mug, "ochre", 86, 40],
  ]),
};
