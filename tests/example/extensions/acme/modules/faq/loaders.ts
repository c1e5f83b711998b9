export const loadersOf = (brand: string, mayOpenVault: boolean) => ({
  Faq: {
    loadAll: () => [{ slug: "who", question: "Who are you?", answer: `We are ${brand}.` }],
    loadVault: () => (mayOpenVault ? "gold" : null),
  },
});
