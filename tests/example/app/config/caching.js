export default { defaultMaxBatchSize: 100, strategies: [] };
