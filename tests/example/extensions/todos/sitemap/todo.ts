import { createSitemapFetcher } from "@front-commerce/core";
import { loadTodos } from "../api";

export default createSitemapFetcher(async () =>
  (await loadTodos()).map((todo) => ({
    route: `/todo/${todo.id}`,
    changefreq: "monthly",
    lastmod: new Date(todo.updatedAt),
    priority: 0.5,
    data: todo,
  })),
);
