import { homeContent } from "theme/pages/Home/homeContent";
import { expect, test } from "vitest";

const money = { amount: 1000, currency: "USD" };

function products(prefix: string, count: number) {
  return Array.from({ length: count }, (_, index) => {
    const sku = `${prefix}${index}`;
    const price = { final: money, regular: money, from: false };
    return {
      sku,
      name: sku,
      path: `/${sku}.html`,
      inStock: true,
      price,
      image: { src: `/${sku}.jpg` },
      options: [],
    };
  });
}

function shelf(name: string, items: ReturnType<typeof products>) {
  return {
    name,
    path: `/${name}.html`,
    productCount: items.length,
    image: items[0]!.image,
    products: { items },
  };
}

test("shows products from every category, and no photo twice", () => {
  const [men, women] = [products("M", 24), products("W", 24)];
  const shelves = [shelf("men", men), shelf("sale", men), shelf("women", women)];
  const { hero, categories, featured, newest } = homeContent({
    first: men,
    newest: women.slice(-4),
    shelves,
  });

  const photos = [...hero, ...categories, ...featured, ...newest].map(({ image }) => image?.src);
  expect(new Set(photos).size).toBe(3 + 3 + 8 + 4);
  expect(new Set(hero.map(({ sku }) => sku[0]))).toEqual(new Set(["M", "W"]));
});

test("shows the whole of a very small catalogue in one row", () => {
  const all = products("P", 2);
  const content = homeContent({ first: all, newest: all, shelves: [] });
  expect(content).toEqual({ hero: [], categories: [], featured: all, newest: [] });
});
