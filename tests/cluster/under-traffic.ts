import { expect } from "vitest";
import type { Cluster } from "./cluster";
import { eventually, fromEach, healthy, statusesOf, warm } from "./probes";
import { CACHED_PAGE, Traffic } from "./traffic";

export const PLENTY = 100_000;
const SCARCE = 3;
/** Each fault has one of its own to sell out. */
const SCARCE_SKUS = Array.from({ length: 9 }, (_, n) => `SCARCE-${n}`);

export const CATALOGUE = [
  "sku,name,price,qty",
  `PLENTY,Plenty,10,${PLENTY}`,
  "STEADY,Steady,10,1",
  "REPRICED,Repriced,10,1",
  ...SCARCE_SKUS.map((sku) => `${sku},${sku},10,${SCARCE}`),
].join("\n");

/** Resolves once more orders have been placed and more pages published. */
export async function progress(traffic: Traffic) {
  const [orders, pages] = [traffic.orderIds.length, traffic.publishedPages.length];
  await eventually(() => {
    expect(traffic.orderIds.length, traffic.refusals.join()).toBeGreaterThan(orders + 1);
    expect(traffic.publishedPages.length).toBeGreaterThan(pages + 1);
  });
}

/** No order is told to try again, as it would be if the lock were not freed while it waits. */
export async function expectToSell(traffic: Traffic) {
  const [orders, refusals] = [traffic.orderIds.length, traffic.refusals.length];
  await Promise.all(Array.from({ length: 28 }, traffic.buyOne));
  expect(traffic.refusals.slice(refusals).filter((code) => code !== "SOLD_OUT")).toEqual([]);
  expect(traffic.orderIds.length).toBeGreaterThanOrEqual(orders + 28);
}

/** The orders are those that were confirmed, and every unit is in stock or in one of them. */
async function expectOrdersKept({ cluster, orderIds, scarceSku }: Traffic, formerOrders: number) {
  const orders = await cluster.sql("select id, snapshot from orders order by number");
  const ids = orders.slice(formerOrders).map(({ id }) => id);
  expect(ids.toSorted()).toEqual(orderIds.toSorted());

  const lines = orders.flatMap(({ snapshot }) => JSON.parse(snapshot).lines);
  for (const [sku, stocked] of Object.entries({ PLENTY, [scarceSku]: SCARCE })) {
    const [{ left }] = await cluster.sql("select quantity as left from products where sku = $1", [
      sku,
    ]);
    const sold = lines.filter((line) => line.sku === sku).map(({ quantity }) => quantity);
    expect(left).toBeGreaterThanOrEqual(0);
    expect(sold.reduce((sum, quantity) => sum + quantity, left)).toBe(stocked);
  }
}

async function expectPagesKept({ cluster, savedPages, publishedPages }: Traffic) {
  const pages = await cluster.sql(
    `select id, content from contents union select id, content from "contentDrafts"`,
  );
  const contents = new Map(pages.map(({ id, content }) => [id, content]));
  for (const [id, content] of savedPages) expect(contents.get(id)).toBe(content);
  for (const id of publishedPages)
    expect(await statusesOf(cluster, `/en/${id}`)).toEqual([200, 200]);
}

/** @param excused The failures that the fault may cause: a status, or 0 for a broken connection. */
export async function underTraffic(
  cluster: Cluster,
  excused: number[],
  fault: (traffic: Traffic) => Promise<void>,
) {
  const formerOrders = (await cluster.sql("select id from orders")).length;
  const traffic = new Traffic(cluster, SCARCE_SKUS.pop()!);
  await warm(cluster, CACHED_PAGE);
  await traffic.start();
  try {
    await progress(traffic);
    await fault(traffic);
    await healthy(cluster);
    await progress(traffic);
    await eventually(() => expect(traffic.refusals).toContain("SOLD_OUT"));
  } finally {
    await traffic.stop();
  }
  const expected = new RegExp(` (${[200, 302, ...excused].join("|")})$`);
  expect([...traffic.answers].filter((answer) => !expected.test(answer))).toEqual([]);
  expect(traffic.answers).not.toContain(`${CACHED_PAGE} 503`);
  await expectOrdersKept(traffic, formerOrders);
  await expectPagesKept(traffic);
}

export async function expectOnlyCachedPages({ cluster, answers }: Traffic) {
  for (const { status, text } of await fromEach(cluster, "/en/search?q=never+asked")) {
    expect([status, text.includes("Temporarily unavailable")]).toEqual([503, true]);
  }
  expect(await statusesOf(cluster, "/en/plenty.html?never=asked")).toEqual([503, 503]);
  expect(await statusesOf(cluster, CACHED_PAGE)).toEqual([200, 200]);
  expect(await statusesOf(cluster, "/__front-commerce/ready")).toEqual([200, 200]);
  await eventually(() => {
    expect(answers).toContain("/en/graphql 503");
    expect(answers).toContain("/admin/content 503");
  });
}
