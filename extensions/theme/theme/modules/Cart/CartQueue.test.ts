import { expect, test, vi } from "vitest";
import CartQueue from "./CartQueue";
import { adding, emptyCart, predictCart, settingQuantity } from "./predictCart";

const MUG = {
  sku: "MUG",
  name: "Mug",
  path: null,
  image: null,
  options: [],
  unitPrice: { amount: 1200, currency: "USD" },
};
const addMugs = (quantity) => adding([{ ...MUG, quantity }]);
const cartOf = (quantity) => predictCart(emptyCart("USD"), [addMugs(quantity)]);
const [{ id: LINE }] = cartOf(1).lines;

function setUp() {
  const requests = [];
  const world = { hint: "", state: {} };
  const queue = new CartQueue({
    currency: "USD",
    send: (values) => new Promise((answer, fail) => requests.push({ values, answer, fail })),
    readHint: () => world.hint,
    publish: (change) => Object.assign(world.state, change),
  });
  const request = (index) => vi.waitUntil(() => requests[index], { interval: 1 });
  return { queue, requests, request, world, state: world.state };
}

test("sends one change at a time, and shows them all meanwhile", async () => {
  const { queue, requests, request, state } = setUp();
  const first = queue.change({}, addMugs(1));
  void queue.change({}, addMugs(2));
  const { answer } = await request(0);
  expect([requests.length, state.cart.totals.total.amount]).toEqual([1, 3600]);

  answer({ cart: cartOf(1) });
  await first;
  expect([state.cart.itemCount, state.isSaving]).toEqual([3, true]);
  const settled = queue.settled();
  (await request(1)).answer({ cart: cartOf(3) });
  expect([await settled, state.cart.itemCount, state.isSaving]).toEqual([true, 3, false]);
});

test("undoes a refused change, and keeps the one that follows it", async () => {
  const { queue, request, state } = setUp();
  queue.adopt(cartOf(1));
  const refused = queue.change({ intent: "quantity" }, settingQuantity(LINE, 50));
  void queue.change({}, addMugs(1));
  const settled = queue.settled();
  (await request(0)).answer({ cart: cartOf(1), message: "Only 2 are left." });
  expect(await refused).toEqual({ intent: "quantity", message: "Only 2 are left." });
  expect(state.cart.itemCount).toBe(2);
  (await request(1)).answer({ cart: cartOf(2) });
  expect([await settled, state.failure.message]).toEqual([false, "Only 2 are left."]);
});

test("reads the cart again when an answer is lost, and never sends the change twice", async () => {
  const { queue, request, state } = setUp();
  queue.adopt(cartOf(1));
  void queue.change({ intent: "add" }, addMugs(1));
  (await request(0)).fail(new Error("offline"));
  const { values, answer } = await request(1);
  expect([values, state.cart.itemCount]).toEqual([undefined, 1]);
  answer({ cart: cartOf(2) });
  await vi.waitFor(() => expect(state.cart.itemCount).toBe(2));
});

test("asks only when the hint has changed, and forgets the cart when the hint goes", async () => {
  const { queue, requests, request, world, state } = setUp();
  world.hint = "1.a";
  queue.adopt(cartOf(1));
  await queue.follow();
  expect(requests).toEqual([]);

  world.hint = "2.b";
  const following = queue.follow();
  (await request(0)).answer({ cart: cartOf(2) });
  await following;
  expect(state.cart.itemCount).toBe(2);

  world.hint = "";
  await queue.follow();
  expect([requests.length, state.cart.lines]).toEqual([1, []]);
});
