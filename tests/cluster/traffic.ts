import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { createBrowser, send, type Send } from "./browser";
import type { Cluster } from "./cluster";

export const OWNER = { email: "owner@shop.example", password: "a long enough password" };
export const CACHED_PAGE = "/en/steady.html";

const PAUSE_MS = 100;
export const ADDRESS = {
  firstName: "A",
  lastName: "Shopper",
  line1: "1 Main Street",
  city: "Austin",
  region: "TX",
  postcode: "73301",
  country: "US",
};
const ADD = "mutation ($sku: String!) { addToCart(items: [{ sku: $sku }]) { errors { code } } }";
const QUOTE = `{ checkout(country: "US", region: "TX", postcode: "73301") {
  shippingMethod { code } totals { total { amount } } } }`;
const PLACE = `mutation ($input: PlaceOrderInput!) {
  placeOrder(input: $input) { order { id } errors { code } } }`;

/** A light load that goes to each instance in turn, and notes what the shop said it had done. */
export class Traffic {
  /** The kinds of answer that came, such as `/en/search 200`. */
  readonly answers = new Set<string>();
  readonly orderIds: string[] = [];
  readonly refusals: string[] = [];
  readonly savedPages = new Map<string, string>();
  readonly publishedPages: string[] = [];
  /** The address of an instance that the balancer has dropped. */
  avoided: string | undefined;
  #isRunning = true;
  #turn = 0;
  #loops: Promise<void>[] = [];

  /** @param scarceSku Every other order wants one of these. */
  constructor(
    readonly cluster: Cluster,
    readonly scarceSku: string,
  ) {}

  async start() {
    const merchant = createBrowser(this.#send);
    await merchant.post("/admin/login", new URLSearchParams(OWNER));
    const buy = (round: number) => this.#buy(round % 2 ? "PLENTY" : this.scarceSku);
    const jobs = [
      () => this.#send(CACHED_PAGE),
      (round: number) => this.#send(`/en/search?q=steady+${round}`),
      () => this.#savePage(merchant),
      buy,
      buy,
    ];
    this.#loops = jobs.map(async (job) => {
      for (let round = 0; this.#isRunning; await sleep(PAUSE_MS)) await job(round++);
    });
  }

  /** Places one more order, unless the shop refuses it. */
  buyOne = () => this.#buy("PLENTY");

  async stop() {
    this.#isRunning = false;
    await Promise.all(this.#loops);
  }

  #send: Send = async (path, init) => {
    const instances = this.cluster.instances.filter(({ url }) => url !== this.avoided);
    const answer = await send(instances[this.#turn++ % instances.length].url + path, init);
    this.answers.add(`${path.split(/[/?]/, 3).join("/")} ${answer.status}`);
    return answer;
  };

  /** As a person who is told to try again does. It gives up once the shop has had time to recover. */
  async #insist<T>(attempt: () => Promise<T | undefined>): Promise<T | undefined> {
    for (let afterTheEnd = 0; afterTheEnd < 20; await sleep(PAUSE_MS)) {
      const result = await attempt();
      if (result) return result;
      if (!this.#isRunning) afterTheEnd++;
    }
  }

  async #buy(sku: string) {
    const { graphql } = createBrowser(this.#send);
    const added = await graphql(ADD, { sku });
    if (!added) return;
    if (added.addToCart.errors.length > 0)
      return this.refusals.push(added.addToCart.errors[0].code);
    const quote = (await graphql(QUOTE))?.checkout;
    if (!quote) return;
    const input = {
      idempotencyKey: randomUUID(),
      expectedTotal: quote.totals.total.amount,
      email: "shopper@shop.example",
      shippingAddress: ADDRESS,
      shippingMethod: quote.shippingMethod?.code,
      paymentMethod: "bank-transfer",
    };
    const placed = (await this.#insist(() => graphql(PLACE, { input })))?.placeOrder;
    if (placed?.order) this.orderIds.push(placed.order.id);
    else this.refusals.push(placed?.errors[0].code ?? "NO_ANSWER");
  }

  async #savePage({ json }: ReturnType<typeof createBrowser>) {
    const id = randomUUID();
    const path = `/admin/content/${id}`;
    const texts = { heading: null, metaTitle: null, metaDescription: null };
    const fields = { identifier: id, enabled: true, title: id, content: `<p>${id}</p>`, ...texts };
    const save = { intent: "save", kind: "page", storeView: "", fields };
    const saved = await json(path, { ...save, expected: "", writer: "tab" });
    if (!saved?.outcome) return;
    this.savedPages.set(id, fields.content);
    const publish = { intent: "publish", expected: saved.status.version, writer: "tab" };
    if ((await json(path, publish))?.outcome === "done") this.publishedPages.push(id);
  }
}
