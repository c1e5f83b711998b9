import { type Figure, figure } from "../figure";
import { oliveBranch } from "../foliage";
import { ball, dropShadow, haze, rounded, shadow, softLine, tube } from "../light";
import { COLORS, LEATHER, SHADOW, WHITE, contrast, darken, lighten } from "../palette";
import { at, box, fill, noise, oval, spread, stroke } from "../svg";
import { cloth, padded } from "../texture";

const { chalk, oak, sand } = COLORS;
const ON_WALL = { mount: "wall" } as const;

function fold(d: string, width: number): string {
  return softLine(d, SHADOW, width, 0.17) + at(-width * 0.6, 0, softLine(d, WHITE, width, 0.13));
}

function fringe(
  count: number,
  halfWidth: number,
  y: number,
  length: number,
  color: string,
): string {
  const threads = spread(
    count,
    -halfWidth,
    halfWidth,
    (x, seed) =>
      `M${x} ${y}q0 ${length / 2} ${(noise(seed) - 0.5) * length * 0.3} ${length * (0.85 + noise(seed + 9) * 0.15)}`,
  );
  return stroke(threads, color, (halfWidth / count) * 0.95);
}

const SQUARE =
  "M-232 -452Q-120 -424 0 -430T232 -452Q212 -330 222 -226T236 -4Q120 -14 0 -4T-236 -4Q-214 -120 -222 -226T-232 -452Z";

export const linenCushion: Figure = figure(480, 455, (color) => [
  at(0, -6, haze(50, 0, 350, 44, SHADOW, 0.5)),
  padded(
    SQUARE,
    [-240, -456, 480, 460],
    color,
    fold(
      "M-224 -442Q-170 -390 -146 -340M226 -444Q180 -400 150 -350M228 -12Q180 -50 156 -96M-226 -12Q-180 -50 -160 -90",
      20,
    ),
  ),
  stroke(SQUARE, darken(color, 0.12), 6),
]);

const LUMBAR =
  "M-290 -310Q-150 -300 0 -312T290 -310Q270 -230 280 -156T292 -6Q150 -10 0 -2T-292 -6Q-272 -80 -280 -156T-290 -310Z";

export const lumbarCushion: Figure = figure(640, 320, (color) => [
  haze(40, -4, 410, 44, SHADOW, 0.5),
  padded(
    LUMBAR,
    [-295, -325, 590, 330],
    chalk,
    spread(9, -232, 232, (x, index) =>
      stroke(`M${x} -330Q${x * 1.14} -156 ${x} 10`, color, index % 2 ? 9 : 34, 0.88),
    ),
    haze(150, 0, 330, 150, SHADOW, 0.18),
  ),
  ...[-1, 1].flatMap((side) => [-308, -14].map((y) => ball(side * 298, y, 19, color))),
]);

export const roundCushion: Figure = figure(410, 400, (color) => [
  shadow(80, 170),
  rounded(
    spread(16, 0, 337.5, (degrees) =>
      oval(
        Math.sin((degrees * Math.PI) / 180) * 140,
        -198 + Math.cos((degrees * Math.PI) / 180) * 140,
        60,
      ),
    ) + oval(0, -198, 150),
    color,
  ),
  spread(16, 11.25, 348.75, (degrees) =>
    at(
      0,
      -198,
      softLine("M0 -20Q9 -100 0 -186", SHADOW, 13, 0.34) +
        softLine("M10 -64Q26 -116 30 -164", WHITE, 24, 0.13),
      1,
      degrees,
    ),
  ),
  haze(0, -198, 84, 84, SHADOW, 0.45),
  ball(0, -198, 23, color),
]);

const DRAPE =
  "M-240 -790Q-240 -812 -220 -812H220Q240 -812 240 -790L254 -150Q120 -136 0 -148T-254 -146Z";

export const woolThrow: Figure = figure(
  640,
  830,
  (color) => [
    dropShadow(box(-250, -800, 500, 730), 24),
    tube("M-310 -792H310", oak, 26),
    cloth(box(-228, -780, 474, 720), [-228, -780, 474, 720], darken(color, 0.22)),
    fringe(38, 232, -62, 60, darken(color, 0.2)),
    cloth(
      DRAPE,
      [-256, -814, 512, 684],
      color,
      fill(
        spread(4, -222, 162, (x) => box(x, -820, 60, 700)),
        chalk,
        0.3,
      ),
      fill(
        spread(5, -760, -240, (y) => box(-260, y, 520, 60)),
        chalk,
        0.3,
      ),
      fill(
        spread(4, -160, 224, (x) => box(x + 28, -820, 5, 700)),
        SHADOW,
        0.25,
      ),
      fold("M-120 -760Q-136 -400 -150 -130M40 -700Q50 -400 44 -130M170 -770Q176 -400 196 -130", 44),
    ),
    fringe(40, 248, -148, 62, lighten(color, 0.25)),
  ],
  ON_WALL,
);

export const towels: Figure = figure(390, 290, (color) => [
  haze(40, 0, 290, 36, SHADOW, 0.55),
  ...[color, lighten(color, 0.55), color].map((shade, index) => {
    const [half, y] = [190 - index * 22, -96 - index * 88];
    const waffle =
      spread(24, -half, half, (x) => box(x, y, 4, 96)) +
      spread(7, y, y + 96, (top) => box(-half, top, half * 2, 4));
    return (
      haze(6, y + 96, half * 1.1, 16, SHADOW, 0.5) +
      padded(
        box(-half, y, half * 2, 96, 42),
        [-half, y, half * 2, 96],
        shade,
        fill(waffle, SHADOW, 0.1),
        softLine(`M${-half + 48} ${y + 50}Q0 ${y + 56} ${half} ${y + 48}`, SHADOW, 13, 0.7),
      )
    );
  }),
]);

export const rug: Figure = figure(
  900,
  1500,
  (color) => {
    const diamond = (x: number, y: number, r: number): string =>
      `M${x} ${y - r}l${r * 0.8} ${r}l${-r * 0.8} ${r}l${-r * 0.8} ${-r}Z`;
    return [
      dropShadow(box(-450, -1420, 900, 1340), 20),
      fringe(50, 440, -84, 80, chalk),
      fringe(50, 440, -1416, -80, chalk),
      cloth(
        box(-450, -1420, 900, 1340, 8),
        [-450, -1420, 900, 1340],
        color,
        ...[-1340, -250].map(
          (y) =>
            fill(box(-450, y, 900, 90), chalk) +
            fill(
              spread(13, -420, 420, (x) => diamond(x, y + 45, 32)),
              color,
            ),
        ),
        spread(
          3,
          -1050,
          -450,
          (y) =>
            fill(diamond(0, y, 150), chalk) +
            fill(diamond(0, y, 100), color) +
            fill(diamond(0, y, 48), COLORS.ochre),
        ),
        fill(
          spread(4, -1110, -390, (y) => diamond(-290, y, 70) + diamond(290, y, 70)),
          sand,
        ),
      ),
    ];
  },
  ON_WALL,
);

const HUNG =
  "M-14 -560C-60 -470 -140 -330 -168 -110L-20 0L70 -60L160 -92C136 -320 60 -470 14 -560Z";

export const teaTowel: Figure = figure(
  340,
  630,
  (color) => [
    dropShadow(HUNG, 18),
    ball(0, -610, 19, oak),
    stroke("M-5 -556L-12 -606Q0 -628 12 -606L5 -556", color, 6),
    cloth(
      HUNG,
      [-170, -562, 340, 564],
      chalk,
      spread(4, 0, 108, (rise, index) =>
        at(0, -rise, stroke("M-190 -166L-20 -44L70 -104L180 -140", color, index % 3 ? 22 : 7)),
      ),
      fold("M-4 -550Q-60 -300 -84 -40M6 -550Q50 -300 70 -50", 30),
      fold("M0 -540Q6 -300 6 -20", 16),
    ),
  ],
  ON_WALL,
);

const APRON =
  "M-120 -700H120Q130 -520 260 -480L290 -14Q140 6 0 -6T-290 -14L-260 -480Q-130 -520 -120 -700Z";

export const apron: Figure = figure(
  660,
  920,
  (color) => [
    dropShadow(APRON, 22),
    ball(0, -890, 22, oak),
    stroke("M-104 -694L-14 -904Q0 -922 14 -904L104 -694", LEATHER, 17),
    stroke(
      "M-256 -474C-330 -440 -290 -300 -322 -170M256 -474C330 -430 296 -330 320 -220",
      darken(color, 0.14),
      16,
    ),
    cloth(
      APRON,
      [-292, -702, 584, 710],
      color,
      fold("M-170 -440Q-196 -200 -200 0M180 -440Q196 -200 206 0M10 -170Q16 -80 20 0", 40),
      stroke(APRON, SHADOW, 22, 0.1),
    ),
    tube("M60 -370L76 -470", oak, 14),
    rounded(oval(80, -496, 24, 36), oak),
    dropShadow(box(-130, -390, 260, 170, 14), 6),
    cloth(box(-130, -390, 260, 170, 14), [-130, -390, 260, 170], lighten(color, 0.08)),
    stroke(`${box(-120, -380, 240, 150, 8)}M0 -380v150`, contrast(color), 2, 0.6),
    ball(-102, -682, 9, COLORS.ochre) + ball(102, -682, 9, COLORS.ochre),
  ],
  ON_WALL,
);

const TOTE = "M-216 -370Q0 -354 216 -370L184 -20Q182 0 160 0H-160Q-182 0 -184 -20Z";

export const tote: Figure = figure(440, 590, (color) => [
  haze(50, -2, 300, 36, SHADOW, 0.55),
  stroke("M-70 -360C-70 -620 104 -620 104 -360", darken(LEATHER, 0.3), 17),
  at(-130, -340, oliveBranch(190, -50)),
  at(
    140,
    -330,
    rounded(box(-30, -180, 60, 240, 30), "#d9a45c") +
      spread(3, -140, -60, (y) => stroke(`M-12 ${y}l22 -16`, "#f5e2bb", 8)),
    1,
    12,
  ),
  cloth(
    TOTE,
    [-218, -372, 436, 374],
    "#eadfca",
    fill("M-220 -140Q0 -126 220 -140V4H-220Z", color),
    fold("M-176 -330Q-150 -160 -158 0M180 -330Q150 -160 160 0", 28),
    stroke("M-216 -342Q0 -326 216 -342", SHADOW, 2, 0.25),
  ),
  stroke("M-88 -300V-370C-88 -620 88 -620 88 -370V-300", LEATHER, 19),
  ball(-88, -308, 6, COLORS.ochre) + ball(88, -308, 6, COLORS.ochre),
]);
