export default {
  name: "acme",
  schema: () => ({
    acme: {
      featureEnabled: {
        doc: "Shows the feature",
        format: Boolean,
        default: true,
        env: "ACME_FEATURE",
      },
      apiKey: { doc: "The key of Acme's API", format: String, default: "acme-private-key" },
    },
    public: {
      acme: {
        returnDays: {
          doc: "Days to return an item",
          format: "nat",
          default: 30,
          env: "ACME_RETURN_DAYS",
        },
      },
    },
  }),
};
