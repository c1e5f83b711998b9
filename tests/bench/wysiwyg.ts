import { cpSync } from "node:fs";
import path from "node:path";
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
const { compile, parseSource }: typeof import("../../app/wysiwyg/compile") = await load("compile");
const { magentoReading }: typeof import("../../extensions/page-builder/dialect") =
  await load("dialect");

// The baseline has a copy of its own: our subclasses would slow a shared one, and flatter the ratio.
cpSync(here("node_modules/parse5"), path.join(outDir, "parse5"), { recursive: true });
const { parseFragment }: typeof import("parse5") = await import(
  path.join(outDir, "parse5/dist/index.js")
);

const ROUNDS = 7;

const type: WysiwygType = {
  name: "Magento",
  shortcodes: [],
  ...magentoReading("https://shop.test", {}),
};
const context = { policy: { origins: [], iframeHosts: [] }, nodeTypes: new Map(), warn() {} };

const parseCached = (html: string) => compile(html, type, context);
// Like the baseline, it keeps nothing.
const parseAfresh = (html: string) => parseSource(html, type, context);

/** The median CPU time of each, in milliseconds. They take turns, after a round to warm up. */
function race(first: () => unknown, second: () => unknown): [number, number] {
  const time = (work: () => unknown) => {
    // The run that is timed follows one of its own kind, so as not to pay for the other's garbage.
    work();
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
  // These come first: after one huge tree, V8 allocates every later one where it costs more.
  const parsing = [
    againstParse5("Content: parsing the 90 documents ÷ parse5 alone", all),
    againstParse5("Content: parsing those with directives ÷ parse5 alone", stored),
  ];
  const unit = all.filter((html) => html.includes("{{")).join("");
  const eightTimes = unit.repeat(8);
  const twice = unit.repeat(2);
  const growth = race(
    () => parseAfresh(eightTimes),
    () => Array(4).fill(twice).forEach(parseAfresh),
  );
  const cache = race(
    () => all.forEach(parseCached),
    () => all.forEach((html) => parseFragment(html)),
  );
  return [
    ...parsing,
    againstParse5(
      `Content: parsing one document of ${(eightTimes.length / 1e6).toFixed(1)} MB ÷ parse5 alone`,
      [eightTimes],
    ),
    ratio("Content: cost per byte of a document 4 times as long", 1.5, growth),
    ratio("Content: a cached document ÷ parse5 alone", 0.1, cache),
  ];
}
