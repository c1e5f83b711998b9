import { expect, visit } from "../../support/e2e";
import { logIn } from "./staff";
import {
  addToCart,
  button,
  checkOut,
  expectAccessible,
  field,
  mutate,
  openProduct,
  test,
} from "./workday";

const statusFor = async (shopper, { id }) =>
  (await mutate(shopper, `{ order(id: "${id}") { status } }`)).status;

const applyCoupon = (shopper, code) =>
  mutate(
    shopper,
    `mutation { applyCoupon(code: "${code}") { cart { totals { discount { amount } } } errors { code } } }`,
  );

test.beforeEach(({ page, shop }) => logIn(page, shop));

test("makes a coupon that a shopper spends, counts its uses, and disables it", async ({
  page,
  request,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 400/);
  await visit(page, "/admin/coupons");
  await page.getByRole("link", { name: "New coupon" }).click();
  await field(page, "Limit of uses").fill("5");
  await field(page, "Code").fill("spring");
  await field(page, "Discount").fill("250");
  await button(page, "Save").click();
  await expect(field(page, "Discount")).toHaveAccessibleDescription(/"250" is not a percentage/);
  await field(page, "Discount").fill("25%");
  await button(page, "Save").click();
  await expect(page.getByText("The coupon SPRING is saved.")).toBeVisible();

  await addToCart(request, "VASE");
  expect((await applyCoupon(request, "Spring")).cart.totals.discount.amount).toBe(1000);
  await checkOut(request, "spring@shop.example");
  await visit(page, "/admin/coupons");
  await expect(page.getByRole("row", { name: /SPRING/ })).toContainText("1 of 5");

  await page.getByRole("link", { name: "SPRING" }).click();
  await button(page, "Disable").click();
  await expect(button(page, "Enable")).toBeVisible();
  await addToCart(request, "VASE");
  expect((await applyCoupon(request, "SPRING")).errors).toEqual([{ code: "COUPON_INVALID" }]);
});

test("keeps a form through an outage and an ended login", async ({
  page,
  shop,
  context,
  consoleErrors,
}) => {
  consoleErrors.allow(/ERR_INTERNET_DISCONNECTED|status of 502/);
  async function expectSaveToSay(problem: string) {
    await button(page, "Save").click();
    await expect(page.getByRole("alert").first()).toContainText(problem);
  }
  await visit(page, "/admin/coupons/new");
  await field(page, "Code").fill("patience");
  await field(page, "Discount").fill("5");
  await context.setOffline(true);
  await expectSaveToSay("The shop can’t be reached.");
  await context.setOffline(false);
  await page.route("**/new.data*", (route) => route.fulfill({ status: 502 }), { times: 1 });
  await expectSaveToSay("an error (502)");
  await context.clearCookies();
  await expectSaveToSay("You are logged out. Log in on a new tab");

  await logIn(page, shop);
  await button(page, "Save").click();
  await expect(page.getByText("The coupon PATIENCE is saved.")).toBeVisible();
});

test("finds a customer's order, and marks it paid and then shipped", async ({ page, request }) => {
  const input =
    'email: "regular@shop.example", password: "a long password", firstName: "Regular", lastName: "Buyer"';
  await mutate(request, `mutation { register(input: { ${input} }) { errors { code } } }`);
  await addToCart(request, "VASE");
  const order = await checkOut(request, "regular@shop.example");

  await visit(page, "/admin/customers?q=REGULAR");
  await expect(page.getByRole("cell").last()).toHaveText("1 order");
  await page.getByRole("link", { name: "Regular Buyer" }).click();
  await expect(page.getByText("1 order", { exact: true })).toBeVisible();
  await page.getByRole("link", { name: `#${order.number}` }).click();
  await expect(page.getByRole("row", { name: /Round vase/ })).toContainText("$40.00");
  await expect(page.getByText("1 Main St").first()).toBeVisible();
  await expectAccessible(page);
  await button(page, "Mark as paid").click();
  await expect(page.getByText("is marked as paid")).toBeVisible();
  // A slow double click ends on the button that has taken its place.
  await button(page, "Mark as shipped").dispatchEvent("click", { detail: 2 });
  expect(await statusFor(request, order)).toBe("PAID");

  await page.getByRole("link", { name: "Today" }).click();
  await expect(page.getByRole("row", { name: `#${order.number}` })).toContainText("Paid");
  await page.getByRole("link", { name: "Orders to ship 1" }).click();
  await page.getByRole("link", { name: `#${order.number}` }).click();
  await button(page, "Mark as shipped").click();
  await expect(page.getByText("is marked as shipped")).toBeVisible();
  expect(await statusFor(request, order)).toBe("SHIPPED");
});

test("restocks a cancelled order once, and warns that nothing is refunded", async ({
  page,
  request,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 400/);
  const lampPage = async () => (await request.get("/en/desk-lamp.html")).text();
  const post = (intent) => page.request.post(path, { form: { intent }, maxRedirects: 0 });
  async function cancel() {
    await page.getByText("Cancel the order…").click();
    await button(page, "Yes, cancel it").click();
  }
  await addToCart(request, "LAMP");
  const order = await checkOut(request, "lamp@shop.example");
  const path = `/admin/orders/${order.id}`;
  expect(await lampPage()).toContain("schema.org/OutOfStock");

  await visit(page, path);
  await post("pay");
  await cancel();
  await expect(page.getByRole("alert")).toHaveText(
    "Nothing was changed, because this order is now paid.",
  );
  await expect(page.getByRole("main")).toContainText("No money is refunded by this.");
  await cancel();
  await expect(page.getByText("the shop refunds nothing by itself")).toBeVisible();
  await expect(page.getByText("is cancelled. Its items are back in stock.")).toBeVisible();
  for (const stale of ["pay", "ship", "cancel-unpaid", "cancel-paid"]) {
    expect((await post(stale)).status()).toBe(400);
  }

  await openProduct(page, "LAMP");
  await expect(field(page, "Quantity")).toHaveValue("1");
  expect(await lampPage()).toContain("schema.org/InStock");
  expect(await statusFor(request, order)).toBe("CANCELLED");
});

test("tells an editor nothing of orders on the home screen", async ({ page, shop, request }) => {
  await addToCart(request, "VASE");
  await checkOut(request, "private@shop.example");
  await logIn(page, shop, "editor");
  const home = await (await page.request.get("/admin")).text();
  expect(home).toContain("Products sold out");
  expect(home).not.toMatch(/Orders to ship|Latest orders|Customers|Buyer/);
});
