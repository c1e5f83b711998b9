import { expect, test, visit } from "./example";

const from = (address: string) => ({ "X-Forwarded-For": address });

test("a page over its limit is a themed 429 with Retry-After, and is logged", async ({
  page,
  shop,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 429/);
  await page.setExtraHTTPHeaders(from("203.0.113.1"));
  const responses = [];
  for (const path of ["/en/limited", "/en/LIMITED", "/en/limited"])
    responses.push(await visit(page, path));

  expect(responses.map((response) => response?.status())).toEqual([200, 200, 429]);
  expect(Number(responses[2]?.headers()["retry-after"])).toBeGreaterThan(0);
  await expect(page.getByText("Error 429")).toBeVisible();
  await expect(page.getByRole("banner")).toBeVisible();
  await expect.poll(shop.log).toMatch(/"client":"203.0.113.1".*Rate limit exceeded/);
});

test("a click shares the page's limit, and shows the same page over it", async ({
  page,
  request,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 429/);
  const headers = from("203.0.113.2");
  await request.get("/en/limited", { headers });
  await request.get("/en/limited", { headers });
  await page.setExtraHTTPHeaders(headers);
  await visit(page, "/en/acme");

  const data = page.waitForResponse(/limited\.data/);
  await page.getByRole("link", { name: "/limited" }).click();
  expect([(await data).status(), "retry-after" in (await data).headers()]).toEqual([429, true]);
  await expect(page.getByText("Error 429")).toBeVisible();
});

test("each alias of a field counts", async ({ request }) => {
  const response = await request.post("/en/graphql", {
    headers: from("203.0.113.3"),
    data: { query: "{ a: limited b: limited c: limited d: limited }" },
  });
  const { data, errors } = await response.json();
  expect([response.status(), "retry-after" in response.headers()]).toEqual([429, true]);
  expect(data).toEqual({ a: "ok", b: "ok", c: "ok", d: null });
  expect(errors).toMatchObject([{ extensions: { code: "RATE_LIMITED" } }]);
});

test("each operation of a batch counts", async ({ request }) => {
  const response = await request.post("/en/graphql", {
    headers: from("203.0.113.4"),
    data: [{ query: "{ limitedByHand }" }, { query: "{ limitedByHand }" }],
  });
  expect(response.status()).toBe(429);
  expect((await response.json()).map(({ data }) => data.limitedByHand)).toEqual(["ok", null]);
});

test("one IPv6 network, or one address on many ports, is one client", async ({ request }) => {
  const statuses = async (...addresses: string[]) => {
    const found = [];
    for (const address of addresses) {
      found.push((await request.get("/en/limited", { headers: from(address) })).status());
    }
    return found;
  };
  expect(
    await statuses("2001:db8::1", "[2001:db8::2]:80", "2001:DB8::3", "2001:db8:0:1::1"),
  ).toEqual([200, 200, 429, 200]);
  expect(await statuses("203.0.113.5:1", "203.0.113.5:2", "::ffff:203.0.113.5")).toEqual([
    200, 200, 429,
  ]);
});
