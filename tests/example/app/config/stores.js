const port = process.env.FRONT_COMMERCE_PORT ?? 4000;

export default {
  en: { url: "/en", locale: "en-US", currency: "USD" },
  fr: { url: "/fr", locale: "fr-FR", currency: "EUR" },
  ca: { url: `http://ca.localhost:${port}`, locale: "fr-CA", currency: "USD" },
};
