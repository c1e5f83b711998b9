import { type Figure, figure } from "../figure";
import { oliveBranch } from "../foliage";
import { lathe } from "../lathe";
import { ball, dropShadow, haze, rounded, shadow, softLine, tube } from "../light";
import { COLORS, LEATHER, SHADOW, WHITE, darken } from "../palette";
import { at, box, clip, down, fill, oval, spread, stroke } from "../svg";
import { plank } from "../texture";

function leg(
  topX: number,
  topY: number,
  x: number,
  y: number,
  color: string,
  width: number,
): string {
  return (
    at(x, y + width * 0.36, shadow(width * 0.5, width * 1.5)) +
    tube(`M${topX} ${topY}L${x} ${y}`, color, width)
  );
}

export const stool: Figure = figure(400, 480, (color) => [
  haze(70, -20, 290, 54, SHADOW, 0.22),
  leg(10, -410, 24, -60, darken(color, 0.2), 32),
  tube("M-140 -160H140M0 -160L20 -200", darken(color, 0.1), 19),
  leg(-96, -410, -166, -4, color, 36),
  leg(96, -410, 166, -4, color, 36),
  at(0, -410, lathe("150,0 170,8 172,40", color, { surface: "wood" })),
]);

export const sideTable: Figure = figure(460, 540, (color) => [
  shadow(140, 190),
  lathe("138,0 142,6 120,120 70,440", color, { flutes: 17 }),
  haze(6, -390, 86, 50, SHADOW, 0.4),
  at(0, -450, lathe("210,0 228,8 228,30", color)),
]);

export const chair: Figure = figure(520, 860, (color) => [
  haze(80, -30, 380, 74, SHADOW, 0.22),
  leg(-130, -430, -160, -76, darken(color, 0.2), 28),
  leg(130, -430, 160, -76, darken(color, 0.2), 28),
  tube("M-200 -170L-146 -226M200 -170L146 -226M-172 -198H172", darken(color, 0.1), 18),
  leg(-168, -410, -222, -4, color, 33),
  leg(168, -410, 222, -4, color, 33),
  at(0, -420, lathe("204,0 228,8 230,30", color, { surface: "wood" })),
  spread(7, -1, 1, (k) =>
    tube(`M${k * 160} ${-484 + k * k * 22}L${k * 204} -790`, color, Math.abs(k) > 0.9 ? 24 : 15),
  ),
  plank(
    "M-236 -830Q0 -884 236 -830Q252 -796 232 -762Q0 -808 -232 -762Q-252 -796 -236 -830Z",
    [-250, -862, 500, 104],
    color,
  ),
]);

export const mirror: Figure = figure(
  520,
  720,
  (color) => [
    dropShadow(oval(0, -256, 256), 20),
    stroke("M-212 -396L0 -700L212 -396", LEATHER, 15),
    ball(0, -696, 22, color),
    plank(oval(0, -256, 256), [-256, -512, 512, 512], color),
    fill(oval(0, -256, 234), down([0, "#eef2ef"], [1, "#bcc8c8"])),
    clip(
      oval(0, -256, 234),
      softLine("M-260 -200L60 -520", WHITE, 110, 0.5),
      softLine("M-200 -90L180 -470", WHITE, 30, 0.5),
      at(120, 0, oliveBranch(260, -50) + oliveBranch(190, 60)),
      stroke(oval(4, -251, 238), SHADOW, 14, 0.2),
    ),
  ],
  { mount: "wall" },
);

export const basket: Figure = figure(440, 430, (color) => [
  shadow(140, 190),
  tube("M-160 -320C-220 -450 -50 -450 -80 -340M160 -320C220 -450 50 -450 80 -340", "#c5a26c", 15),
  lathe("130,0 186,40 222,160 196,260 172,320", "#d3b47f", {
    inside: "#b8955e",
    bands: [[0, 140, color]],
    ridges: 22,
    flutes: 29,
  }),
  tube(oval(0, -320, 172, 34), "#d3b47f", 12),
]);

export const giftCard: Figure = figure(190, 175, (color) => [
  haze(20, 0, 130, 13, SHADOW, 0.5),
  fill("M-88 -106L0 -172L88 -106V0H-88Z", darken(color, 0.22)),
  at(
    0,
    -88,
    dropShadow(box(-72, -56, 144, 96, 6), 3) +
      fill(box(-72, -56, 144, 96, 6), COLORS.chalk) +
      stroke(box(-66, -50, 132, 84, 3), COLORS.ochre, 0.9) +
      at(-30, -8, oliveBranch(54, 10), 1, 62),
    1,
    -4,
  ),
  fill("M-88 -106L0 -48L88 -106V0H-88Z", down([0, color], [1, darken(color, 0.14)])),
  rounded("M-88 0L-8 -60Q0 -65 8 -60L88 0Z", color),
  ball(0, -56, 12, COLORS.ochre),
  stroke(oval(0, -56, 8), SHADOW, 0.8, 0.3),
]);
