import type { GlobalServices } from "devanture/core";
import { z } from "zod";
import { InternalError, isInternal, isMissing, MagentoError, type ReportedError } from "./errors";
import type { Operation } from "./operation";
import { send, unavailable, type Call } from "./transport";

/** nginx, Apache and Fastly all stop at 8 KB. */
const LONGEST_URL = 7000;
const WRITE_PATIENCE = 3;

/** Magento quotes these in its messages, and each of them opens a cart or an account. */
const SECRET_VARIABLE = /cartId|token|password/i;

type Variables = Record<string, unknown>;

export interface ClientOptions {
  endpoint: string;
  /** The store view's code. */
  store(): string | Promise<string>;
  /** Without one, the store view's default. */
  currency?: string;
  timeout: number;
  logger: Pick<GlobalServices["logger"], "warn">;
}

function withoutSecrets(error: ReportedError, variables: Variables): ReportedError {
  let { message } = error;
  for (const [name, value] of Object.entries(variables)) {
    if (SECRET_VARIABLE.test(name) && typeof value === "string" && value)
      message = message.replaceAll(`"${value}"`, '"…"');
  }
  return { ...error, message };
}

/** Magento's GraphQL API, for one store view and currency. */
export class MagentoClient {
  readonly #options: ClientOptions;

  constructor(options: ClientOptions) {
    this.#options = options;
  }

  /** Throws an `UnavailableError` if Magento is down or broken, and a `MagentoError` if it refuses. */
  async run<Data>(
    operation: Operation<Data>,
    variables: Variables = {},
    token: string | null = null,
  ): Promise<Data> {
    const { currency = "its own currency", logger } = this.#options;
    const store = await this.#options.store();
    const answer = await send(this.#callOf(operation, variables, store, token));
    const errors = answer.errors.map((error) => withoutSecrets(error, variables));
    const context = `${operation.name} (store view "${store}", ${currency})`;

    const fatal = errors.find((error) => error.path.length === 0 || !operation.tolerates(error));
    if (fatal && isInternal(fatal)) throw new InternalError(context, fatal);
    if (fatal) throw new MagentoError(context, fatal);
    const parsed = operation.data.safeParse(answer.data);
    if (!parsed.success) {
      throw unavailable(`Its answer to ${context} is amiss: ${z.prettifyError(parsed.error)}`);
    }
    const broken = errors.find((error) => !isMissing(error) && isInternal(error));
    if (broken) logger.warn({ error: broken }, `Magento left a part of ${context} out.`);
    return parsed.data;
  }

  #callOf(
    operation: Operation<unknown>,
    variables: Variables,
    store: string,
    token: string | null,
  ): Call {
    const { endpoint, currency, timeout } = this.#options;
    const { name: operationName, text: query, isPublic, isWrite } = operation;
    const headers: Call["headers"] = { accept: "application/json", store };
    if (currency) headers["content-currency"] = currency;
    if (token) headers.authorization = `Bearer ${token}`;

    if (isPublic) {
      const search = { query, operationName, variables: JSON.stringify(variables) };
      const url = `${endpoint}?${new URLSearchParams(search).toString()}`;
      if (url.length <= LONGEST_URL) return { url, headers, timeout, mayRetry: true };
    }
    return {
      url: endpoint,
      headers: { ...headers, "content-type": "application/json" },
      body: JSON.stringify({ query, operationName, variables }),
      timeout: isWrite ? timeout * WRITE_PATIENCE : timeout,
      mayRetry: !isWrite,
    };
  }
}
