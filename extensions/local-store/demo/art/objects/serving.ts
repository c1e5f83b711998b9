import { type Figure, figure } from "../figure";
import { glass, lathe } from "../lathe";
import { ball, haze, rounded, shadow, tube } from "../light";
import { BISQUE, BRASS, COLORS, SHADOW, darken } from "../palette";
import { at, fill, oval, stroke } from "../svg";

const { chalk, oak, walnut } = COLORS;

export const teapot: Figure = figure(255, 155, (color) => [
  shadow(48, 82),
  tube("M62 -98C136 -128 140 -34 66 -36", color, 12),
  rounded("M-62 -26C-112 -32 -104 -80 -132 -108L-114 -112C-94 -96 -96 -76 -64 -78Z", color),
  fill(oval(-123, -110, 9, 2.6), darken(color, 0.55)),
  lathe("46,0 72,12 84,56 70,102 40,118", color, { bands: [[0, 12, BISQUE]], surface: "gloss" }),
  at(0, -118, lathe("42,0 41,5 22,14 4,16", color)),
  ball(0, -143, 11, oak),
]);

export const pitcher: Figure = figure(
  180,
  225,
  (color) => [
    shadow(52, 68),
    tube("M40 -186C116 -200 116 -96 60 -74", color, 14),
    rounded("M-34 -168Q-48 -196 -68 -216Q-50 -218 -30 -210Z", color),
    lathe("48,0 62,8 72,64 54,130 36,168 46,210", color, {
      inside: color,
      bands: [
        [52, 60, chalk],
        [68, 76, chalk],
        [84, 92, chalk],
      ],
      surface: "gloss",
    }),
  ],
  { middle: 17 },
);

export const pourOver: Figure = figure(
  150,
  225,
  (color) => [
    shadow(52, 60),
    tube("M44 -92C94 -96 92 -34 56 -30", "#d5d9d3", 7),
    glass("52,0 62,3 62,40 44,88 40,112", "#dfe6e2", [-10, 52, "#4e2a15"]),
    at(0, -112, lathe("54,0 55,7", oak, { surface: "wood" })),
    at(0, -119, lathe("24,0 26,8 60,80", color, { inside: color, flutes: 15 })),
    at(0, -197, lathe("55,0 62,16", "#f7f1e4", { inside: "#f7f1e4", liquid: "#5a3820" })),
  ],
  { middle: 10 },
);

export const carafe: Figure = figure(135, 275, (color) => [
  haze(38, 0, 104, 21, SHADOW, 0.22),
  haze(52, 2, 52, 10, color, 0.5),
  ball(0, -250, 26, "#c79c68"),
  glass("48,0 64,4 68,60 50,120 22,160 21,206 29,234", color),
  glass("47,2 62,6 65,56 57,92", color),
]);

export const kettle: Figure = figure(
  250,
  250,
  (color) => [
    shadow(90, 98),
    tube("M-56 -122C-84 -190 -66 -232 -30 -234H30C66 -232 84 -190 56 -122", BRASS, 6),
    tube("M-38 -234H38", walnut, 20),
    rounded("M-78 -40L-142 -122L-128 -134L-62 -92Z", color),
    tube("M-142 -123L-128 -134", BRASS, 7),
    lathe("86,0 97,3 96,50 76,116 44,136", color, { bands: [[0, 7, "#b7b3ab"]], surface: "gloss" }),
    at(0, -136, lathe("45,0 44,4 24,13 4,14", color)),
    ball(0, -161, 13, walnut),
  ],
  { middle: -22 },
);

export const butterDish: Figure = figure(190, 115, (color) => [
  shadow(84, 88),
  lathe("82,0 92,2 93,11", oak, { surface: "wood" }),
  haze(10, -9, 86, 17, SHADOW, 0.5),
  stroke(oval(0, -96, 13), darken(color, 0.14), 7),
  at(0, -12, lathe("70,0 71,30 66,64 30,74 3,75", color, { flutes: 19 })),
]);
