import { expect, test, visit } from "./example";

const staff = { headers: { Cookie: "role=staff" } };

test("components show what the visitor may do, or their fallback", async ({
  page,
  context,
  shop,
}) => {
  await visit(page, "/en/acme");
  await expect(page.getByText("The feature is on")).toBeVisible();
  await expect(page.getByText("Staff only")).toBeVisible();

  await context.addCookies([{ name: "role", value: "staff", url: shop.url }]);
  await visit(page, "/en/acme");
  await expect(page.getByText("Welcome, colleague")).toBeVisible();
  await expect(page.getByText("Staff only")).toBeHidden();
});

test("loaders, actions, enhancers and resolvers each see their own request's permissions", async ({
  request,
}) => {
  const asStaff = Array.from({ length: 30 }, (_, index) => index % 2 === 0);
  const results = await Promise.all(
    asStaff.map(async (isStaff) => {
      const options = isStaff ? staff : {};
      const graphql = await request.post("/en/graphql", {
        ...options,
        data: { query: "{ vault }" },
      });
      return [
        (await request.get("/en/vault", options)).status(),
        (await request.post("/en/vault", options)).status(),
        (await graphql.json()).data.vault,
      ];
    }),
  );
  expect(results).toEqual(asStaff.map((is) => (is ? [200, 200, "gold"] : [404, 404, "closed"])));
});

test("what is for the server alone is in no byte sent to the browser", async ({ request }) => {
  const html = await (await request.get("/en/vault", staff)).text();
  // The whole manifest, and not only the part that a shop's page names.
  const [manifestPath] = /\/assets\/manifest-\w+/.exec(html)!;
  const manifest = await (await request.get(`${manifestPath}.js`)).text();
  const paths = ["/en/vault.data", ...new Set(manifest.match(/\/assets\/[^"]+/g))];
  const bodies = await Promise.all(
    paths.map(async (path) => (await request.get(path, staff)).text()),
  );
  const sent = [html, ...bodies].join();

  expect(html).toContain("acme.staff");
  expect(sent).toContain("This note is gone");
  for (const secret of ["acme.vault.open", "acme-private-key", "only-on-the-server"]) {
    expect(sent.includes(secret), secret).toBe(false);
  }
});
