import { type Figure, figure } from "../figure";
import { glass, lathe } from "../lathe";
import { haze, shadow, tube } from "../light";
import { BISQUE, COLORS, SHADOW } from "../palette";
import { at } from "../svg";

const { chalk, charcoal } = COLORS;

export const mug: Figure = figure(
  125,
  100,
  (color) => [
    shadow(38, 46),
    tube("M39 -74C80 -86 84 -26 39 -26", color, 10),
    lathe("36,0 43,3 44,20 43,70 42,92", color, {
      inside: chalk,
      liquid: "#6a3f22",
      bands: [[0, 18, BISQUE]],
      surface: "speckled",
    }),
  ],
  { middle: 15 },
);

export const espressoCup: Figure = figure(125, 75, (color) => [
  shadow(40, 56),
  lathe("34,0 50,3 62,11", color, { inside: color }),
  haze(8, -9, 36, 8, SHADOW, 0.4),
  tube("M31 -54C58 -62 56 -28 26 -28", color, 6),
  at(
    0,
    -9,
    lathe("15,0 16,4 32,12 35,38 35,54", color, {
      inside: chalk,
      liquid: "#b97c40",
      surface: "gloss",
    }),
  ),
]);

export const beaker: Figure = figure(90, 135, (color) => [
  shadow(30, 40),
  lathe("28,0 31,2 35,50 43,125", color, {
    inside: color,
    liquid: "#d7b287",
    ridges: 15,
    surface: "gloss",
  }),
]);

export const teaBowl: Figure = figure(110, 85, (color) => [
  shadow(22, 44),
  lathe("22,0 22,12", BISQUE),
  at(
    0,
    -9,
    lathe("22,0 46,6 52,30 47,52 51,66", color, {
      inside: color,
      liquid: "#93a84e",
      bands: [[46, 66, chalk]],
      rim: chalk,
      surface: "speckled",
    }),
  ),
]);

export const campMug: Figure = figure(
  130,
  90,
  (color) => [
    shadow(44, 48),
    tube("M44 -66H64C80 -66 80 -40 68 -32L44 -20", charcoal, 6),
    lathe("41,0 46,1 46,12 46,68 46,74 49,78", color, {
      inside: chalk,
      rim: charcoal,
      bands: [[0, 4, charcoal]],
      surface: "gloss",
    }),
  ],
  { middle: 14 },
);

export const tumbler: Figure = figure(85, 112, (color) => [
  haze(26, 0, 62, 13, SHADOW, 0.2),
  haze(34, 1, 34, 7, color, 0.5),
  glass("31,0 35,1 36,14 40,100", color, undefined, 13),
  glass("31,0 35,1 35.5,12", color),
]);

export const wineGlass: Figure = figure(100, 205, (color) => [
  haze(26, 0, 66, 12, SHADOW, 0.2),
  glass("37,0 36,2 5,5 3.5,20 3,50 4,82 14,90 50,104 47,150 34,196", color, [92, 130, "#7d2335"]),
]);
