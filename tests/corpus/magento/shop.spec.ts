import { addToCart, AMERICAN, applyCoupon, badge, button, field } from "../../e2e/buying/buyer";
import { fillCheckout, FRENCH, logIn, logOut, newAccount, open } from "../../e2e/buying/buyer";
import { placeOrder, register, total } from "../../e2e/buying/buyer";
import { cardNames, facet, link, mainPhoto, productCount, title } from "../../e2e/shop/shopper";
import { expect, testOn } from "../../support/e2e";
import { withRecorder } from "../../support/recorder";
import { lacksSharedData } from "../../support/requirements";
import { startMagento, type Magento } from "./server/magento";
import { BASE } from "./server/values";
import { CACHE_TOKEN, shopOn } from "./shop";

let magento: Magento;

const test = testOn(async () => shopOn((magento = await startMagento("2.4.6"))));

test.skip(lacksSharedData(), "It needs Magento's schema and sample data.");
test.afterEach(() => {
  magento?.recover();
  if (magento) magento.state.allowsGuests = true;
});
test.afterAll(() => magento?.stop());

const BOTTLE = { path: "/en/trail-bottle.html" };
const CHECK = "Check / Money order";

const account = () => ({ ...newAccount(), password: "Correct-horse-1" });

test("a guest browses, filters, buys with a coupon, and Magento has the order", async ({
  page,
}) => {
  await open(page, "/en/men.html");
  await link(page, /^Tops/).click();
  await expect(productCount(page)).toHaveText("48 products");
  await facet(page, "Orange").click();
  await expect(productCount(page)).toHaveText("9 products");
  await expect(page.locator(".sort-menu")).not.toContainText("Newest");
  await link(page, "Chaz Kangeroo Hoodie").click();
  await expect(page).toHaveURL("/en/chaz-kangeroo-hoodie.html");
  await expect.poll(() => mainPhoto(page).evaluate((img) => img.naturalWidth)).toBeGreaterThan(0);
  await expect(button(page, "wishlist.add")).toHaveCount(0);

  await addToCart(page, { path: page.url(), options: ["M", "Orange"] });
  await applyCoupon(page, "SAVE10");
  await expect(total(page)).toHaveText("$46.80");
  const { email } = newAccount();
  const address = { ...AMERICAN, region: "Michigan" };
  await fillCheckout(page, { email, address, shipping: "Flat Rate", payment: CHECK });
  await expect(page.getByRole("radio", { name: "Credit Card" })).toHaveCount(0);
  await expect(total(page)).toHaveText("$55.66");

  const number = await placeOrder(page);
  expect(magento.state.orders.at(-1)).toMatchObject({
    number,
    email,
    items: [{ product_sku: "MH01-M-Orange", quantity_ordered: 1 }],
    shipping_address: { street: [AMERICAN.line1], region_id: 33 },
    total: { grand_total: { value: 55.66 } },
  });
});

const recorded = withRecorder(test);
const magentosSecrets = () => [...magento.state.tokens.keys(), ...magento.state.carts.keys()];
const askGraphQL = (page, query) => page.request.post("/fr/graphql", { data: { query } });

for (const javaScriptEnabled of [true, false]) {
  recorded.describe(javaScriptEnabled ? "with a script" : "with plain forms", () => {
    recorded.use({ javaScriptEnabled });

    recorded(
      "a customer buys in euros, and their token never leaves the server",
      async ({ page, shop, recorder }) => {
        await addToCart(page, { path: "/fr/trail-bottle", quantity: 2 });
        const guestCarts = magentosSecrets();
        await register(page, account(), "/fr");
        await askGraphQL(page, "{ customer { email addresses { id } } cart { lines { id } } }");
        await open(page, "/fr/cart");
        await fillCheckout(page, { address: FRENCH, payment: CHECK });
        await expect(total(page)).toHaveText(/^22,32\s€$/);
        const secrets = [...guestCarts, ...magentosSecrets()];
        const number = await placeOrder(page);
        await open(page, "/fr/user");
        await page.locator("main a[href='/fr/user/orders']").first().click();
        await expect(page).toHaveURL("/fr/user/orders");
        await expect(page.getByRole("main")).toContainText(number);
        expect(magento.state.tokens.size).toBeGreaterThan(0);
        secrets.push(...magentosSecrets());
        await logOut(page);

        const kinds = javaScriptEnabled ? ["data", "action data", "script"] : ["redirect"];
        expect(recorder.kinds()).toEqual(expect.arrayContaining(["page", "graphql", ...kinds]));
        expect(recorder.leaksOf(secrets)).toEqual([]);
        expect(secrets.filter((secret) => shop.log().includes(secret))).toEqual([]);
      },
    );
  });
}

recorded("a token that did leave the server would be found", async ({ page, recorder }) => {
  const { email } = await register(page, account(), "/fr");
  await open(page, "/fr/cart");
  const token = [...magento.state.tokens.keys()].at(-1);
  const found = () => [...new Set(recorder.leaksOf([token]).map(({ kind }) => kind))];
  expect(found()).toEqual([]);

  magento.state.customers.get(email).firstname = token;
  await page.locator("header a[href='/fr/user']").first().click();
  await expect(page.getByRole("main")).toContainText(token);
  expect(found()).toEqual(["data"]);

  await askGraphQL(page, "{ customer { firstName } }");
  await open(page, "/fr/user");
  await page.request.get(`/fr/cart/?in-a-header=${btoa(token)}`, { maxRedirects: 0 });
  expect(found()).toEqual(["data", "graphql", "page", "redirect"]);
});

test.describe("with no script", () => {
  test.use({ javaScriptEnabled: false });

  test("the link in Magento's mail resets a password", async ({ page, consoleErrors }) => {
    consoleErrors.allow(/status of 422/);
    const { email } = await register(page, account());
    await logOut(page);
    await open(page, "/en/forgot-password");
    await field(page, "form.email").fill(email);
    await button(page, "account.forgot.submit").click();
    await expect(page.getByRole("status").last()).toHaveText(/a link is on its way/);

    await open(page, magento.state.mails.at(-1).link.replace(BASE, "/en/"));
    await page.locator("input[type=password]").fill("Battery-staple-2");
    await page.keyboard.press("Enter");
    // Magento's link has the customer's id, and its API wants their address.
    await field(page, "form.email").fill(email);
    await page.locator("input[type=password]").fill("Battery-staple-2");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/\/user/);
    expect(magento.state.customers.get(email).password).toBe("Battery-staple-2");
  });

  test("where guests may not order, the checkout asks for a login and keeps the cart", async ({
    page,
  }) => {
    magento.state.allowsGuests = false;
    await addToCart(page, BOTTLE);
    await open(page, "/en/checkout");
    await expect(page).toHaveURL("/en/login?returnTo=%2Fcheckout");
    await open(page, "/en/register?returnTo=%2Fcheckout");
    await register(page, account());
    await fillCheckout(page, { address: AMERICAN, payment: CHECK });
    await expect(total(page)).toHaveText("$22.00");
  });

  test("an expired cart starts anew, and an expired token leads to the login", async ({ page }) => {
    await addToCart(page, { ...BOTTLE, quantity: 3 });
    magento.state.carts.clear();
    await open(page, "/en/cart");
    await expect(page.getByText("Your cart is empty")).toBeVisible();
    await addToCart(page, BOTTLE);
    await expect(total(page)).toHaveText("$7.00");

    const customer = await register(page, account());
    magento.state.tokens.clear();
    await open(page, "/en/user/orders");
    await expect(page).toHaveURL(/\/login/);
    await logIn(page, customer);
    await expect(page).toHaveURL("/en/user/orders");
  });
});

test("a search finds products, and what Magento cannot do is not there", async ({
  page,
  request,
}) => {
  await open(page, "/en");
  await page.getByRole("search").locator("input").first().fill("kangeroo");
  await page.keyboard.press("Enter");
  await expect(cardNames(page)).toHaveText(["Chaz Kangeroo Hoodie"]);

  await register(page, account());
  await expect(page.getByRole("link", { name: "Orders" }).first()).toBeVisible();
  await expect(page.locator("a[href*=wishlist]")).toHaveCount(0);
  expect((await page.request.get("/en/user/wishlist")).status()).toBe(404);
  expect((await request.get("/admin")).status()).toBe(404);
});

test("content has our own cards and links", async ({ page }) => {
  await open(page, "/en/picks");
  await expect(cardNames(page)).toHaveText([
    "Chaz Kangeroo Hoodie",
    "Erika Running Short",
    "Supernova Sport Pant",
  ]);
  await page.getByRole("contentinfo").getByRole("link", { name: "About us" }).click();
  await expect(page).toHaveURL("/en/about-us");
  await expect(title(page)).toHaveText("About us");
  expect(await page.content()).not.toContain(new URL(BASE).host);
  await expect(badge(page)).toHaveCount(0);
});

test("friendly URLs redirect once at most, and the sitemap lists them", async ({ request }) => {
  const answerTo = async (path) => {
    const response = await request.get(path, { maxRedirects: 0 });
    return `${response.status()} ${response.headers().location ?? ""}`.trim();
  };
  expect(await answerTo("/en/old-hoodie.html?a=1")).toBe("301 /en/chaz-kangeroo-hoodie.html?a=1");
  expect(await answerTo("/en/orphan.html")).toBe("404");
  magento.data.pages.find(({ identifier }) => identifier === "customer-service").isDisabled = true;
  await request.get("/_cache", { headers: { "auth-token": CACHE_TOKEN } });
  expect(await answerTo("/en/customer-service")).toBe("404");
  expect(await answerTo("/fr/men/tops-men/")).toBe("301 /fr/men/tops-men");
  expect(await answerTo("/fr/men/tops-men")).toBe("200");

  const locations = async (url) =>
    (await (await request.get(url)).text()).match(/(?<=<loc>)[^<]+/g)!;
  const listed = (await Promise.all((await locations("/sitemap.xml")).map(locations))).flat();
  expect(listed.map((url) => new URL(url).pathname)).toEqual(
    expect.arrayContaining(["/en/chaz-kangeroo-hoodie.html", "/fr/men/tops-men", "/en/about-us"]),
  );
});

test("a changed price shows once /_cache is told", async ({ request }) => {
  const page = async () => (await request.get("/en/online-yoga-class.html")).text();
  expect(await page()).toContain("$20.00");
  magento.product("CLASS").special = 12.5;
  expect(await page()).not.toContain("$12.50");
  await request.get("/_cache/en/product/CLASS", { headers: { "auth-token": CACHE_TOKEN } });
  expect(await page()).toContain("$12.50");
});

for (const fault of [
  "outage",
  "maintenance",
  "maintenance with a 200",
  "internal error",
] as const) {
  test(`${fault}: cached pages serve, and others get the 503 page`, async ({ request }) => {
    await request.get("/en/women.html");
    magento.fail(fault);
    const cached = await request.get("/en/women.html");
    expect([cached.status(), cached.headers()["x-cache"]]).toEqual([200, "hit"]);

    for (const path of [`/en/${fault}.html`, `/en/search?q=${fault}`]) {
      const response = await request.get(path);
      expect([response.status(), response.headers()["retry-after"]]).toEqual([503, "30"]);
      expect(await response.text()).toMatch(/<h1[^>]*>Temporarily unavailable/);
    }
    magento.recover();
    expect((await request.get(`/en/search?q=${fault}`)).status()).toBe(200);
  });
}
