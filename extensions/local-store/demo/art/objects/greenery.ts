import { type Figure, figure } from "../figure";
import { berryBranch, leaf, oliveBranch } from "../foliage";
import { lathe } from "../lathe";
import { ball, rounded, shadow, tube } from "../light";
import { BISQUE, BRASS, COLORS, contrast, darken } from "../palette";
import { at, box, noise, spread, stroke } from "../svg";

const { chalk, clay, oak, ochre } = COLORS;
const SOIL = "#4b382b";

export const moonVase: Figure = figure(290, 470, (color) => [
  shadow(52, 112),
  lathe("48,0 104,30 136,116 110,200 42,228 40,246", color, {
    inside: darken(color, 0.3),
    surface: "speckled",
  }),
  at(-6, -241, oliveBranch(180, -90) + oliveBranch(205, 30) + at(12, 0, oliveBranch(140, 100))),
]);

export const budVase: Figure = figure(120, 270, (color) => [
  shadow(28, 44),
  lathe("26,0 48,12 50,50 14,80 9,110 12,138", color, {
    inside: darken(color, 0.4),
    surface: "gloss",
  }),
  at(0, -137, berryBranch(118, 30, ochre) + berryBranch(84, -34, clay)),
]);

export const amphora: Figure = figure(240, 340, (color) => [
  shadow(46, 90),
  tube("M-34 -286C-120 -310 -128 -240 -84 -196M34 -286C120 -310 128 -240 84 -196", color, 15),
  lathe("46,0 42,18 76,80 106,176 70,232 34,250 34,296 52,324", color, {
    inside: darken(color, 0.2),
    bands: [
      [150, 172, contrast(color)],
      [138, 142, contrast(color)],
    ],
  }),
]);

export const flutedVase: Figure = figure(220, 500, (color) => [
  shadow(56, 70),
  lathe("52,0 58,3 58,60 58,220 54,260", color, { inside: darken(color, 0.2), flutes: 13 }),
  spread(5, -22, 22, (degrees, index) => {
    const length = 120 + noise(index + 3) * 50;
    const plume = spread(34, 0, 1, (k, seed) =>
      stroke(
        `M0 ${-length + 44 - k * 90}q${seed % 2 ? 12 : -12} -10 ${(seed % 2 ? 1 : -1) * (20 - k * 14)} -32`,
        seed % 3 ? "#c9a877" : "#f0e0c2",
        3,
        0.85,
      ),
    );
    return at(degrees, -251, stroke(`M0 0V${-length}`, "#b29466", 2.4) + plume, 1, degrees);
  }),
]);

export const rubberPlant: Figure = figure(440, 690, (color) => [
  shadow(84, 120),
  lathe("78,0 104,10 114,90 112,190", color, {
    inside: color,
    liquid: SOIL,
    bands: [[0, 56, BISQUE]],
    surface: "speckled",
  }),
  tube("M0 -184Q-8 -380 4 -560", "#66603c", 9),
  spread(9, -250, -550, (y, index) => {
    const degrees = index === 8 ? 4 : (index % 2 ? 1 : -1) * (78 - index * 6);
    return at(
      0,
      y,
      stroke("M0 0V-34", "#66603c", 5) +
        at(0, -30, leaf(190, 104, index % 3 ? "#3c6247" : "#557b52")),
      1 - index * 0.04,
      degrees,
    );
  }),
]);

export const snakePlant: Figure = figure(300, 780, (color) => [
  shadow(70, 120),
  tube("M10 -150V-26", darken(oak, 0.25), 17),
  at(0, -130, lathe("88,0 98,4 98,170", color, { inside: color, liquid: SOIL, ridges: 13 })),
  tube("M-106 -220V-2M106 -220V-2M-104 -108H104", oak, 18),
  ...[-15, 16, -7, 9, 1, -21, 23].map((degrees, index) => {
    const length = 480 - Math.abs(degrees) * 10;
    const marks = spread(9, -length * 0.12, -length * 0.72, (y) => `M-11 ${y}l7 -5l8 6l7 -4`);
    return at(
      degrees * 2.4,
      -288,
      leaf(length, 66, "#c3bd68") +
        leaf(length - 8, 52, index % 2 ? "#3f6547" : "#52784f") +
        stroke(marks, "#b5cba0", 4, 0.4),
      1,
      degrees * 0.8,
    );
  }),
]);

export const cactus: Figure = figure(160, 280, (color) => [
  shadow(58, 66),
  lathe("52,0 60,3 63,14", color, { inside: color }),
  at(0, -10, lathe("42,0 56,78", color)),
  at(0, -84, lathe("61,0 63,24", color, { inside: color, liquid: SOIL })),
  tube("M-10 -160H-36Q-54 -160 -54 -180V-208M10 -182H34Q52 -182 52 -200V-232", "#66895f", 25),
  rounded(box(-23, -268, 46, 168, 21), "#66895f"),
  spread(
    3,
    -12,
    12,
    (x) =>
      stroke(`M${x} -106V-252`, "#35553b", 1.6, 0.4) +
      stroke(
        spread(9, -116, -250, (y) => `M${x - 2} ${y}l4 -3m-4 0l4 3`),
        chalk,
        0.8,
      ),
  ),
  spread(5, -60, 60, (degrees) => at(4, -266, leaf(19, 10, "#e58c86"), 1, degrees)),
]);

export const wateringCan: Figure = figure(
  400,
  270,
  (color) => [
    shadow(76, 92),
    tube("M-66 -36C-150 -50 -160 -190 -236 -220", BRASS, 11),
    tube("M-30 -150C-20 -300 190 -280 140 -130Q122 -70 72 -50", BRASS, 9),
    lathe("74,0 80,3 78,30 68,152", color, { inside: darken(color, 0.2), surface: "gloss" }),
    ball(-70, -40, 9, BRASS),
  ],
  { middle: -44 },
);
