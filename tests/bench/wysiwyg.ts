import { fileURLToPath } from "node:url";
import { createJiti } from "jiti";
import { parseFragment } from "parse5";
import type { WysiwygType } from "../../app/wysiwyg/wysiwyg-type";
import { pageBuilderDocuments } from "../corpus/page-builder-documents";
import { lacksSharedData } from "../support/requirements";
import { atMost, median, type Result } from "./result";

// The code under test reads the project's image presets, by a name that only the build knows.
const alias = { "~/config": fileURLToPath(new URL("../../config", import.meta.url)) };
const jiti = createJiti(import.meta.url, { alias });
const { compile, readAndSanitise } = await jiti.import<typeof import("../../app/wysiwyg/compile")>(
  "../../app/wysiwyg/compile",
);
const { magentoReading } = await jiti.import<
  typeof import("../../extensions/page-builder/dialect")
>("../../extensions/page-builder/dialect");

const ROUNDS = 7;

const type: WysiwygType = {
  name: "Magento",
  shortcodes: [],
  ...magentoReading("https://shop.test", {}),
};
const context = { policy: { origins: [], iframeHosts: [] }, nodeTypes: new Map(), warn() {} };

const parseCached = (html: string) => compile(html, type, context);
// Like parse5 alone, it keeps nothing: filling the cache would add the collector's work to one side.
const parseAfresh = (html: string) => readAndSanitise(html, type, context);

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
