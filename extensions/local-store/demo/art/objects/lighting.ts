import { type Figure, figure } from "../figure";
import { glass, lathe } from "../lathe";
import { ball, glow, haze, shadow, tube } from "../light";
import { BRASS, COLORS, LAMPLIGHT, WHITE, darken } from "../palette";
import { at, box, down, fill, oval, radial, spread, stroke } from "../svg";

const { chalk, charcoal, oak } = COLORS;
const SHADE = "#fdf0d2";
const HANGING = { mount: "ceiling" } as const;

const cord = (height: number): string => stroke(`M0 ${-height}V-3000`, charcoal, 4);

function bulb(x: number, y: number, radius: number): string {
  return fill(oval(x, y, radius), radial([0, WHITE], [0.65, "#fff8e2"], [1, "#f5d9a0"]));
}

function flame(x: number, y: number): string {
  const tongue = fill(
    "M0 -3C-9 -8 -4 -20 0 -30C4 -20 9 -8 0 -3Z",
    down([0, "#f6b04a"], [0.55, "#fff6d8"], [1, "#f3a944"]),
  );
  return at(x, y, glow(0, -14, 42) + stroke("M0 0V-6", charcoal, 1.2) + tongue);
}

export const mushroomLamp: Figure = figure(290, 330, (color) => [
  glow(0, -150, 210),
  shadow(64, 90),
  lathe("62,0 66,5 56,60 36,150 32,210", color, { surface: "gloss" }),
  haze(0, -168, 42, 56, LAMPLIGHT, 0.7),
  at(0, -205, lathe("142,0 142,36 108,100 44,122 3,124", color, { surface: "gloss" })),
]);

export const pleatedLamp: Figure = figure(330, 450, (color) => [
  glow(0, -310, 270),
  shadow(54, 100),
  tube("M0 -190V-270", BRASS, 14),
  lathe("50,0 92,26 104,100 70,172 26,190 24,206", color, { surface: "speckled" }),
  at(0, -262, lathe("164,0 70,176", SHADE, { flutes: 27, inside: "#fff9e8", surface: "lit" })),
]);

export const globeLamp: Figure = figure(210, 275, (color) => [
  glow(0, -175, 200),
  shadow(66, 76),
  lathe("64,0 68,2 68,70", color, { flutes: 17 }),
  at(0, -70, lathe("42,0 42,14", BRASS)),
  bulb(0, -174, 98),
]);

export const taskLamp: Figure = figure(
  400,
  490,
  (color) => [
    haze(-110, -10, 170, 36, LAMPLIGHT, 0.9),
    at(80, 0, shadow(80) + lathe("78,0 82,3 80,18 70,22", color)),
    tube("M80 -24L160 -270L-50 -450", BRASS, 11),
    ball(160, -270, 16, color),
    at(
      -122,
      -338,
      glow(0, 30, 130) +
        bulb(0, 6, 30) +
        lathe("88,0 84,36 36,78 30,96 30,134 3,140", color, { surface: "gloss" }),
      1,
      28,
    ),
  ],
  { middle: -12 },
);

export const tripodLamp: Figure = figure(620, 1480, (color) => [
  glow(0, -1280, 560),
  at(-240, 0, shadow(18, 60)),
  at(240, 0, shadow(18, 60)),
  at(40, -60, shadow(18, 60)),
  tube("M0 -1100L40 -66", darken(color, 0.2), 26),
  tube("M-14 -1100L-240 -8M14 -1100L240 -8", color, 30),
  at(0, -1060, lathe("42,0 38,90", BRASS)),
  at(0, -1140, lathe("260,0 225,310", SHADE, { inside: "#fff9e8", ridges: 34, surface: "lit" })),
]);

export const domePendant: Figure = figure(
  400,
  300,
  (color) => [
    glow(0, 30, 240),
    cord(230),
    bulb(0, 22, 44),
    at(0, -10, lathe("198,0 196,60 140,160 50,190 20,192", color, { surface: "gloss" })),
    at(0, -200, lathe("26,0 24,50", oak, { surface: "wood" })),
  ],
  HANGING,
);

export const conePendant: Figure = figure(
  240,
  340,
  (color) => [
    glow(0, 20, 190),
    cord(300),
    bulb(0, 8, 36),
    at(0, -14, lathe("118,0 32,240", color, { surface: "speckled" })),
    at(0, -254, lathe("32,0 14,66", BRASS)),
  ],
  HANGING,
);

export const paperLantern: Figure = figure(
  460,
  440,
  () => [
    glow(0, -210, 380),
    cord(400),
    lathe("70,0 180,44 246,210 180,376 60,420", SHADE, { ridges: 24, surface: "lit" }),
    haze(0, -190, 170, 170, WHITE, 0.8),
    at(0, -420, lathe("60,0 60,10", oak)),
  ],
  HANGING,
);

export const rattanPendant: Figure = figure(
  420,
  380,
  (color) => [
    glow(0, -120, 300),
    cord(170),
    stroke(oval(0, -20, 205, 41), darken(color, 0.3), 8),
    bulb(0, -130, 46),
    fill(box(-16, -214, 32, 44, 4), BRASS),
    spread(46, 0, Math.PI * 1.98, (angle) => {
      const [x, z] = [Math.sin(angle), Math.cos(angle)];
      const d = `M${x * 205} ${-20 + z * 41}C${x * 200} ${-200 + z * 40} ${x * 150} ${-330 + z * 30} ${x * 44} ${-360 + z * 9}`;
      return stroke(d, darken(color, z > 0 ? 0.1 + x * 0.12 : 0.3), 5, z > 0 ? 1 : 0.5);
    }),
    tube(
      "M-205 -20A205 41 0 0 0 205 -20M-190 -145A190 38 0 0 0 190 -145M-149 -260A149 30 0 0 0 149 -260",
      color,
      9,
    ),
    at(0, -354, lathe("48,0 44,18", color)),
  ],
  HANGING,
);

export const candlesticks: Figure = figure(190, 350, (color) =>
  [
    { x: -46, y: -8, scale: 1 },
    { x: 50, y: 8, scale: 0.78 },
  ].map(({ x, y, scale }) =>
    at(
      x,
      y,
      shadow(40) +
        lathe("40,0 40,7 12,18 9,44 26,62 9,80 9,104 19,116 18,140", color, { surface: "gloss" }) +
        at(0, -140, lathe("11,0 10,110 6,170", "#f5e6c4")) +
        flame(0, -310),
      scale,
    ),
  ),
);

export const scentedCandle: Figure = figure(100, 125, (color) => [
  shadow(42, 46),
  at(0, -4, lathe("38,0 41,2 41,66", "#f5e6c4")),
  glass("40,0 44,2 44,14 44,92", darken(color, 0.1)),
  fill("M-27 -50Q0 -44 27 -50V-14Q0 -8 -27 -14Z", chalk),
  stroke(oval(0, -29, 9), color, 1.4),
  fill(oval(0, -29, 4), color),
  flame(0, -70),
]);
