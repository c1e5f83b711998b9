import { expect, testOn, visit } from "../../support/e2e";
import { run } from "../../support/processes";
import { createProject } from "../../support/project";
import { bin } from "../../support/shop";

let project: ReturnType<typeof createProject>;

const counter = (label: string, word: string) => `
import { useState } from "react";
import { useLoaderData } from "react-router";
export const loader = () => "${word}";
export default function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>${label} {useLoaderData()} {count}</button>;
}`;

const test = testOn(async () => {
  project = createProject({ "app/routes/_main.counter.js": counter("Old", "red") });
  await run(process.execPath, [bin, "init"], { cwd: project.root });
  return { project: project.root, command: "dev" };
});
test.afterAll(() => project.remove());
test.slow();

test("an edit shows at once, and the page keeps its state", async ({ page }) => {
  await visit(page, "/en/counter");
  await page.getByRole("button", { name: "Old red 0" }).click();

  project.write("app/routes/_main.counter.js", counter("New", "blue"));
  await expect(page.getByRole("button", { name: "New blue 1" })).toBeVisible();
  project.write("extensions/hello/theme/styles/custom.css", "main { color: rgb(1, 2, 3) }");
  await expect(page.getByRole("main")).toHaveCSS("color", "rgb(1, 2, 3)");
  await expect(page.getByRole("button", { name: "New blue 1" })).toBeVisible();
});

test("the server starts its extensions again after an edit to a stylesheet", async ({ page }) => {
  await visit(page, "/en/counter");
  project.write("extensions/hello/theme/styles/custom.css", "main { color: rgb(4, 5, 6) }");
  await expect(page.getByRole("main")).toHaveCSS("color", "rgb(4, 5, 6)");
  expect((await page.request.get("/en/cart")).status()).toBe(200);
});

test("a new route or document needs no restart, and a mistake in one is shown", async ({
  request,
}) => {
  const page = () =>
    expect.poll(async () => (await request.get("/en/currency")).text(), { timeout: 60_000 });
  project.write("app/routes/Currency.gql", "query Currency { shop { curency } }");
  await page().toContain('Cannot query field "curency"');

  project.write(
    "app/routes/currency.ts",
    `import { CurrencyDocument } from "~/graphql/graphql";
     export const loader = ({ context }) => context.frontCommerce.graphql.query(CurrencyDocument);`,
  );
  project.write("app/routes/Currency.gql", "query Currency { shop { currency } }");
  await page().toBe('{"shop":{"currency":"USD"}}');
});
