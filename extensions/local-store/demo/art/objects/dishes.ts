import { type Figure, figure } from "../figure";
import { leaf } from "../foliage";
import { glass, lathe } from "../lathe";
import { ball, dropShadow, haze, rounded, shadow, tube } from "../light";
import { BISQUE, COLORS, SHADOW, darken, lighten } from "../palette";
import { across, at, clip, fill, oval, spotlit, spread, stroke } from "../svg";

const { chalk, oak, walnut } = COLORS;

/** Puts things in a bowl: hides what is below the front of its rim. */
function within(radius: number, height: number, ...content: string[]): string {
  const r = radius - 1.5;
  return clip(
    `M${-r * 2} -999V${-height}H${-r}A${r} ${r * 0.19} 0 0 0 ${r} ${-height}H${r * 2}V-999Z`,
    ...content,
  );
}

export const dinnerPlate: Figure = figure(310, 290, (color) => [
  at(-10, -22, shadow(60, 115)),
  dropShadow(oval(-12, -155, 135), 12),
  fill(
    oval(-12, -155, 135),
    spotlit([0, lighten(color, 0.25)], [0.6, color], [1, darken(color, 0.16)]),
  ),
  stroke(oval(-12, -155, 134), BISQUE, 3),
  fill(
    oval(-12, -155, 102),
    across([0, darken(color, 0.2)], [0.5, color], [1, lighten(color, 0.3)]),
  ),
  fill(oval(-10, -154, 93), spotlit([0, lighten(color, 0.12)], [1, darken(color, 0.05)])),
  at(
    18,
    22,
    shadow(100, 120) +
      spread(4, 0, -33, (y) =>
        at(0, y, lathe("88,0 116,4 135,16", color, { inside: lighten(color, 0.15), rim: BISQUE })),
      ),
  ),
]);

export const pastaBowl: Figure = figure(225, 85, (color) => [
  shadow(56, 92),
  lathe("54,0 56,5 96,14 112,56", color, {
    inside: lighten(color, 0.35),
    bands: [[0, 9, BISQUE]],
    surface: "speckled",
  }),
]);

export const cerealBowls: Figure = figure(150, 150, (color) => [
  shadow(32, 60),
  ...[color, chalk, color].map((glaze, index) => {
    const bowl = lathe("30,0 30,7 60,16 72,48 73,72", glaze, {
      inside: glaze,
      bands: [[58, 61, index === 1 ? color : chalk]],
      surface: "gloss",
    });
    return index === 0 ? bowl : at(0, -30 * (index - 1), within(73, 72, at(0, -30, bowl)));
  }),
]);

export const fruitBowl: Figure = figure(260, 215, (color) => [
  shadow(56, 100),
  lathe("56,0 54,8 34,30 32,68", color, { flutes: 11 }),
  at(
    0,
    -58,
    lathe("32,0 90,10 120,44 128,78", color, { inside: color, flutes: 21 }) +
      within(
        128,
        78,
        at(14, -130, leaf(58, 26, "#5d7a4c"), 1, 48),
        ball(-4, -112, 39, "#e58f2f"),
        ball(-60, -84, 39, "#e9a03a"),
        ball(62, -82, 38, "#e2852b"),
        at(2, -68, rounded("M-44 0Q-30 -32 0 -32T44 0Q30 32 0 32T-44 0Z", "#eccb4e"), 1, -12),
      ),
  ),
]);

export const cakeStand: Figure = figure(280, 290, (color) => [
  shadow(62, 105),
  lathe("62,0 60,8 20,22 16,60 36,88", color, { surface: "gloss" }),
  at(0, -84, lathe("126,0 138,3 138,14", color)),
  at(
    0,
    -98,
    lathe("84,0 86,4 86,66 82,72", "#f7ecd8", {
      bands: [
        [0, 14, "#c99659"],
        [26, 42, "#c99659"],
      ],
    }),
  ),
  spread(5, -50, 50, (x, index) => ball(x, -178 + (index % 2) * 9, 11, "#a92f3d")),
  at(0, -98, glass("116,0 116,90 112,138 50,162 4,164", "#e8f0ee")),
  ball(0, -274, 14, color),
]);

export const saladBowl: Figure = figure(290, 265, (color) => [
  shadow(66, 120),
  lathe("62,0 116,14 140,70 142,122", color, { inside: color, surface: "wood" }),
  within(
    142,
    122,
    ...[20, 38].map((degrees, index) =>
      at(
        -6 + index * 20,
        -70,
        tube("M0 0V-130", index ? oak : walnut, 13) +
          rounded(oval(0, -160, 24, 40), index ? oak : walnut) +
          haze(0, -162, 17, 30, SHADOW, 0.25),
        1,
        degrees,
      ),
    ),
  ),
]);

export const eggCup: Figure = figure(65, 95, (color) => [
  shadow(21, 26),
  lathe("21,0 21,4 8,10 8,20 25,28 26,52", color, { inside: color, surface: "speckled" }),
  within(
    26,
    52,
    rounded("M-23 -56C-23 -78 -11 -92 0 -92S23 -78 23 -56S-23 -22 -23 -56Z", "#ecd0ae"),
  ),
]);
