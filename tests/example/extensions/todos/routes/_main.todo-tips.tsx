import { createHandle } from "@front-commerce/remix/handle";

export const handle = createHandle({
  getSitemapEntries: ({ app }) => [
    {
      url: "/todo-tips",
      lastmod: new Date("2024-02-01T00:00:00Z"),
      changefreq: "daily",
      priority: app.config.shop.id === "en" ? 0.9 : 0.4,
      images: ["/listed-by-the-server-alone.jpg"],
    },
  ],
});

export default function TodoTips() {
  return <h1>Tips for getting things done</h1>;
}
