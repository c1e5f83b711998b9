import type { RateLimiterConfig } from "../rate-limit/rate-limiter";
import type { ContentSecurityPolicy } from "../security/policy";
import type { ConfigurationProvider } from "../settings/providers";
import type { StoreConfig } from "../shops/shop";
import type { RemixExtension } from "./define-extension";
import { UserError } from "./user-error";

export interface ProjectConfig {
  /** The shops by id. The first takes visitors who name none. */
  stores: Record<string, StoreConfig>;
  /** In order: where two bring the same route, theme file or message, the later one wins. */
  extensions?: RemixExtension[];
  /** A `CachingConfig`. Extensions read it, with any keys of their own, as `config.cache`. */
  cache?: object;
  configuration?: { providers?: ConfigurationProvider[] };
  contentSecurityPolicy?: ContentSecurityPolicy;
  rateLimiter?: RateLimiterConfig;
}

export type ProjectConfigInput =
  ProjectConfig | Promise<ProjectConfig> | (() => ProjectConfig | Promise<ProjectConfig>);

export type Project = ProjectConfig & { extensions: RemixExtension[] };

export const CONFIG_FILE = "front-commerce.config.ts";

export function defineConfig(config: ProjectConfigInput): ProjectConfigInput {
  return config;
}

/** Takes what the config file exports, which may be plain JavaScript, and so anything. */
export async function resolveProject(input: ProjectConfigInput | undefined): Promise<Project> {
  const config = await (typeof input === "function" ? input() : input);
  if (!config) {
    throw new UserError(`${CONFIG_FILE} needs a default export: defineConfig({ stores, … }).`);
  }
  const extensions = config.extensions ?? [];
  extensions.forEach((extension, index) => {
    const place = `Extension ${index + 1} in ${CONFIG_FILE}`;
    if (typeof extension === "function") {
      throw new UserError(`${place} is a function. Call it: extensions: [myExtension()].`);
    }
    if (!extension?.name) {
      throw new UserError(`${place} has no name. Make it with defineExtension({ name: "…" }).`);
    }
    const first = extensions.findIndex(({ name }) => name === extension.name);
    if (first < index) {
      throw new UserError(
        `Extensions ${first + 1} and ${index + 1} in ${CONFIG_FILE} are both named ` +
          `"${extension.name}". Remove one, or give it another name.`,
      );
    }
    const later = extensions
      .slice(index + 1)
      .find((other) => extension.after?.includes(other?.name));
    if (later) {
      throw new UserError(
        `Extension "${extension.name}" overrides "${later.name}". In ${CONFIG_FILE}, list it after that one.`,
      );
    }
  });
  return { ...config, extensions };
}
