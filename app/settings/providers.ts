type Values = Record<string, unknown>;

/** Adds keys to `config`. Those under `public` reach the browser. */
export interface ConfigurationProvider {
  name: string;
  /** A convict schema, whose leaves are `{ doc, format, default, env? }`. */
  schema?: () => Values;
  /** Resolved once. They beat the environment and the defaults, of any provider. */
  values?: Values | Promise<Values>;
  /** Values for one request alone. */
  slowValuesOnEachRequest?(request: Request): Values | undefined | Promise<Values | undefined>;
  /** Like `slowValuesOnEachRequest`, and applied before it. Cache what you fetch. */
  fetchRemoteConfiguration?(request: Request): Values | undefined | Promise<Values | undefined>;
}
