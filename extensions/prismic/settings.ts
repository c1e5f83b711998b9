import { UserError, type ConfigurationProvider, type ServerConfig } from "devanture/core";

export interface PrismicOptions {
  /** By shop id, the Prismic locale to use when it is not the shop's own: `{ be: "fr-fr" }`. */
  languages?: Record<string, string>;
}

export interface PrismicSettings extends Required<PrismicOptions> {
  repositoryName: string;
  url: string;
  accessToken: string;
  webhookSecret: string;
  cacheTtl: number;
}

declare module "devanture/types" {
  interface ProvidedConfig {
    prismic?: PrismicSettings;
  }
}

function text(doc: string, name: string): object {
  return { doc, format: String, default: "", env: `FRONT_COMMERCE_PRISMIC_${name}` };
}

export const settingsProvider = ({ languages = {} }: PrismicOptions): ConfigurationProvider => ({
  name: "prismic",
  values: { prismic: { languages } },
  schema: () => ({
    prismic: {
      repositoryName: text("The repository's name", "REPOSITORY_NAME"),
      url: text("The Content API's address, in place of the name", "URL"),
      accessToken: text("The token of a private repository", "ACCESS_TOKEN"),
      webhookSecret: text("The webhook's secret", "WEBHOOK_SECRET"),
      cacheTtl: {
        doc: "Seconds between two checks for a publication",
        format: "nat",
        default: 60,
        env: "FRONT_COMMERCE_PRISMIC_API_CACHE_TTL_IN_SECONDS",
      },
    },
  }),
});

export function settingsOf({ prismic }: ServerConfig): PrismicSettings {
  if (!prismic) throw new UserError("Add prismic() to `extensions` in front-commerce.config.ts.");
  return prismic;
}

export function endpointOf({ repositoryName, url }: PrismicSettings): URL {
  if (!url) {
    if (/^[a-z\d][a-z\d-]*$/i.test(repositoryName)) {
      return new URL(`https://${repositoryName}.cdn.prismic.io/api/v2`);
    }
    throw new UserError(
      "Set FRONT_COMMERCE_PRISMIC_REPOSITORY_NAME to the name of your Prismic repository: " +
        'for https://acme.prismic.io, that is "acme".',
    );
  }
  const endpoint = URL.parse(url);
  if (!endpoint || !/^https?:$/.test(endpoint.protocol) || endpoint.search || endpoint.username) {
    throw new UserError(
      "FRONT_COMMERCE_PRISMIC_URL must be an address such as https://acme.cdn.prismic.io/api/v2, " +
        "with no query and no password.",
    );
  }
  if (endpoint.pathname === "/") endpoint.pathname = "/api/v2";
  return endpoint;
}
