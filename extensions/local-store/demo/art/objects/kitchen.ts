import { type Figure, figure } from "../figure";
import { oliveBranch } from "../foliage";
import { lathe } from "../lathe";
import { ball, dropShadow, shadow, tube } from "../light";
import { BISQUE, BRASS, COLORS, LEATHER, darken } from "../palette";
import { at, clip, fill, oval, stroke } from "../svg";
import { plank } from "../texture";

const { oak, charcoal } = COLORS;

export const casserole: Figure = figure(320, 185, (color) => [
  shadow(106, 128),
  tube("M-118 -96H-146Q-160 -90 -146 -82H-118M118 -96H146Q160 -90 146 -82H118", color, 11),
  lathe("100,0 120,5 124,50 126,112", color, { inside: charcoal, rim: charcoal, surface: "gloss" }),
  at(0, -116, lathe("128,0 129,7 112,22 60,36 8,38", color)),
  at(0, -150, lathe("10,0 8,12 22,16 23,24", BRASS)),
]);

const PADDLE =
  "M-92 0Q-112 0 -112 -22V-250Q-112 -288 -56 -298Q-24 -304 -24 -336V-400C-24 -442 24 -442 24 -400V-336Q24 -304 56 -298Q112 -288 112 -250V-22Q112 0 92 0Z";

export const board: Figure = figure(240, 435, (color) => [
  shadow(50, 110),
  dropShadow(PADDLE, 16),
  at(6, 0, fill(PADDLE, darken(color, 0.35))),
  plank(PADDLE, [-112, -435, 224, 435], color),
  stroke(
    "M-92 -250V-32Q-92 -20 -80 -20H80Q92 -20 92 -32V-250Q92 -270 60 -274H-60Q-92 -270 -92 -250Z",
    darken(color, 0.4),
    5,
    0.35,
  ),
  fill(oval(0, -402, 9), darken(color, 0.65)),
  tube("M0 -402C40 -420 62 -350 48 -318C26 -330 14 -370 0 -402", LEATHER, 4),
]);

export const pepperMill: Figure = figure(75, 205, (color) => [
  shadow(31, 38),
  lathe("30,0 33,4 32,22 19,70 20,108 29,134 24,142", color, { surface: "wood" }),
  at(0, -141, lathe("22,0 22,5", BRASS)),
  at(0, -146, lathe("18,0 32,12 32,38 16,49 3,50", color, { surface: "wood" })),
  ball(0, -200, 6, BRASS),
]);

export const storageJar: Figure = figure(130, 180, (color) => [
  shadow(56, 62),
  lathe("52,0 60,3 60,30 60,118 58,134 50,140", color, {
    bands: [[0, 34, BISQUE]],
    surface: "speckled",
  }),
  at(0, -140, lathe("55,0 57,2 57,15", oak, { surface: "wood" })),
  tube("M-9 -156C-20 -190 20 -190 9 -156", LEATHER, 6),
]);

export const mortar: Figure = figure(150, 150, (color) => [
  shadow(46, 62),
  lathe("46,0 47,10 42,14 66,34 69,82", color, { inside: color, surface: "speckled" }),
  clip(
    "M-99 -200V-82H-67A67 12.5 0 0 0 67 -82H99V-200Z",
    at(-4, -52, lathe("17,0 15,30 10,70 14,100 10,110 2,112", oak, { surface: "wood" }), 1, 33),
  ),
]);

export const oilBottle: Figure = figure(110, 250, (color) => [
  shadow(38, 46),
  tube("M0 -204V-226Q0 -238 -12 -248", "#b9b6ae", 5),
  at(0, -190, lathe("10,0 12,16", "#c79c68")),
  lathe("37,0 42,3 42,40 42,118 38,142 14,154 13,184 16,192", color, { surface: "gloss" }),
  at(-6, -24, oliveBranch(76, 14)),
]);
