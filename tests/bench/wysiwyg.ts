import path from "node:path";
import { parseFragment } from "parse5";
import { build } from "vite";
import type { WysiwygType } from "../../app/wysiwyg/wysiwyg-type";
import { pageBuilderDocuments } from "../corpus/page-builder-documents";
import { lacksSharedData } from "../support/requirements";
import { checkout } from "../support/shop";
import { atMost, median, type Result } from "./result";

const here = (file: string) => path.join(checkout, file);
const outDir = here("node_modules/.cache/bench-wysiwyg");

// Bundled, as a shop runs it: the loader of this file makes each call between modules dearer.
await build({
  configFile: false,
  logLevel: "error",
  publicDir: false,
  resolve: {
    alias: { "~/config": here("config"), "devanture/wysiwyg": here("app/public-api/wysiwyg.ts") },
  },
  build: {
    ssr: true,
    outDir,
    rolldownOptions: {
      input: [here("app/wysiwyg/compile.ts"), here("extensions/page-builder/dialect.ts")],
      output: { entryFileNames: "[name].mjs", chunkFileNames: "[name]-[hash].mjs" },
    },
  },
});
const load = (name: string) => import(path.join(outDir, `${name}.mjs`));
const { compile }: typeof import("../../app/wysiwyg/compile") = await load("compile");
const { magentoReading }: typeof import("../../extensions/page-builder/dialect") =
  await load("dialect");

const ROUNDS = 7;

const type: WysiwygType = {
  name: "Magento",
  shortcodes: [],
  ...magentoReading("https://shop.test", {}),
};
const context = { policy: { origins: [], iframeHosts: [] }, nodeTypes: new Map(), warn() {} };

let misses = 0;
const parseCached = (html: string) => compile(html, type, context);
const parseAfresh = (html: string) => compile(html, { ...type, cacheKey: `${misses++}` }, context);

/** The median CPU time of each, in milliseconds. They take turns, after a round to warm up. */
function race(first: () => unknown, second: () => unknown): [number, number] {
  const time = (work: () => unknown) => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  };
  const rounds = Array.from({ length: ROUNDS + 1 }, () => [time(first), time(second)]).slice(1);
  const of = (side: number) => median(rounds.map((round) => round[side]!))!;
  return [of(0), of(1)];
}

function ratio(measure: string, limit: number, [ours, base]: [number, number]): Result {
  const detail = `${ours.toFixed(1)} ms against ${base.toFixed(1)} ms of CPU`;
  return atMost(measure, ours / base, limit, detail);
}

function againstParse5(measure: string, documents: string[]): Result {
  const ours = () => documents.forEach(parseAfresh);
  return ratio(
    measure,
    3,
    race(ours, () => documents.forEach((html) => parseFragment(html))),
  );
}

export default async function benchWysiwyg(): Promise<Result[]> {
  if (lacksSharedData()) return [];
  const all = pageBuilderDocuments().map(({ html }) => html);
  // Most bytes of the others are product lists that Magento drew, which cost us little.
  const stored = all.filter((html) => html.includes("{{")).flatMap((html) => Array(10).fill(html));
  const unit = all.filter((html) => html.includes("{{")).join("");
  const eightTimes = unit.repeat(8);
  const growth = race(
    () => parseAfresh(eightTimes),
    () => Array(8).fill(unit).forEach(parseAfresh),
  );
  const cache = race(
    () => all.forEach(parseCached),
    () => all.forEach((html) => parseFragment(html)),
  );
  return [
    againstParse5("Content: parsing the 90 documents ÷ parse5 alone", all),
    againstParse5("Content: parsing those with directives ÷ parse5 alone", stored),
    ratio("Content: cost per byte of a document 8 times as long", 1.5, growth),
    ratio("Content: a cached document ÷ parse5 alone", 0.1, cache),
  ];
}
