import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { decodeHTML } from "entities";
import { slugOf } from "../../extensions/local-store/catalog/url-keys";
import { isListed, lumaRows } from "./catalog-data";
import { BROWSER_HEADERS } from "./load";
import { CATEGORY, startLuma } from "./luma";
import { megabytesOf } from "./memory";
import { atMost, median, type Result } from "./result";

const SECONDS = Number(process.env.BENCH_SOAK_SECONDS ?? 300);
const VISITORS = 8;
/** The garbage collector alone moves the resident size by about this much. */
const MAX_GROWTH = 1.1;

type Visit = [path: string, expected: number, body?: object];

const pick = <T>(items: T[]): T => items[Math.floor(Math.random() * items.length)];
const byte = () => Math.floor(Math.random() * 256);

/** Each takes a text that no other request has had. */
function visitsOfLuma(): ((unique: string) => Visit)[] {
  const rows = lumaRows();
  const products = rows.filter(isListed);
  const variants = rows.filter((row) => !isListed(row));
  const keys = products.map(({ name }) => slugOf(decodeHTML(name)));
  const words = products.flatMap(({ name }) => name.split(" "));
  const add =
    "mutation ($items: [CartItemInput!]!) { addToCart(items: $items) { errors { code } } }";
  const itemOf = ({ sku }) => ({ sku: sku.split("-")[0], childSku: sku });
  return [
    () => [CATEGORY, 200],
    () => [`/en/${pick(keys)}.html`, 200],
    (unique) => [`${CATEGORY}?utm_content=${unique}`, 200],
    (unique) => [`${CATEGORY}?n=${unique}`, 200],
    (unique) => [`/fr/${pick(keys)}.html?n=${unique}`, 200],
    (unique) => [`/en/${pick(keys)}.html.data?n=${unique}`, 200],
    (unique) => [`/en/search?q=${encodeURIComponent(pick(words))}&n=${unique}`, 200],
    (unique) => [`/en/search?q=${unique}`, 200],
    (unique) => [`/en/${unique}.html`, 404],
    (unique) => [`/media/catalog/product${pick(products).base_image}?format=card&n=${unique}`, 200],
    (unique) => ["/en/graphql", 200, { query: `{ a${unique}: products { total } }` }],
    () => ["/en/graphql", 200, { query: add, variables: { items: [itemOf(pick(variants))] } }],
  ];
}

/** Every request comes from a new address, so that the rate limiter's memory is tried too. */
async function send(origin: string, [path, expected, body]: Visit): Promise<string | undefined> {
  const headers = { ...BROWSER_HEADERS, "X-Forwarded-For": `10.${byte()}.${byte()}.${byte()}` };
  const post = { method: "POST", headers: { ...headers, "Content-Type": "application/json" } };
  const init = body ? { ...post, body: JSON.stringify(body) } : { headers };
  const response = await fetch(origin + path, init);
  const text = await response.text();
  const isRight = response.status === expected && !(body && JSON.parse(text).errors);
  return isRight ? undefined : `${response.status} for ${path}`;
}

/** The bounded caches fill at first, so the last fifth of the run is set against the third. */
export default async function benchSoak(): Promise<Result[]> {
  const shop = await startLuma({ FRONT_COMMERCE_TRUSTED_PROXIES: "loopback" });
  const visits = visitsOfLuma();
  const end = Date.now() + SECONDS * 1000;
  const sizes: number[] = [];
  const failures: string[] = [];
  let requests = 0;

  async function browse() {
    while (Date.now() < end) {
      const visit = visits[requests++ % visits.length](randomUUID().replaceAll("-", ""));
      const failure = await send(shop.url, visit);
      if (failure) failures.push(failure);
    }
  }
  async function sample() {
    for (; Date.now() < end; await sleep(1000)) sizes.push(megabytesOf(shop.pid));
  }
  await Promise.all([sample(), ...Array.from({ length: VISITORS }, browse)]).finally(shop.stop);

  const fifth = sizes.length / 5;
  const fifths = [0, 1, 2, 3, 4].map((n) => median(sizes.slice(n * fifth, (n + 1) * fifth)));
  return [
    atMost(
      `Memory over ${SECONDS} s of mixed load, last fifth ÷ third`,
      fifths[4] / fifths[2],
      MAX_GROWTH,
      `${fifths.map(Math.round).join(", ")} MB by fifth`,
    ),
    atMost("Wrong answers in that load", failures.length, 0, failures[0] ?? `of ${requests}`),
  ];
}
