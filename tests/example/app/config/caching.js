export default {
  defaultMaxBatchSize: 100,
  strategies: [{ implementation: "Memory", supports: ["Sto*"] }],
};
