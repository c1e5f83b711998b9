const articles = [
  { slug: "caring-for-linen", title: "Caring for linen", text: "Wash it cool, and let it crease." },
];

export const findArticle = (slug: string) => articles.find((article) => article.slug === slug);
