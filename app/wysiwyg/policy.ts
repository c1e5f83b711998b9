import { z } from "zod";
import { UserError } from "../extension/user-error";
import type { ComputedConfig } from "../settings/config";
import type { UrlPolicy } from "./sanitise/urls";

export interface WysiwygConfig {
  /** The hosts whose pages content may show in an iframe. This list replaces the default one. */
  iframeHosts?: string[];
  /** Former or backend origins of the shop. Links and images on them become the shop's own. */
  origins?: string[];
}

declare module "../public-api/types" {
  interface ProvidedConfig {
    wysiwyg?: WysiwygConfig;
  }
}

const DEFAULT_IFRAME_HOSTS = [
  "www.youtube.com",
  "youtube.com",
  "www.youtube-nocookie.com",
  "player.vimeo.com",
];

const HOST = "a list of hosts, such as player.vimeo.com";
const ORIGIN = "a list of URLs, such as https://old.example";

const schema = z.object({
  iframeHosts: z.array(z.string(HOST).regex(/^[a-z\d.:-]+$/, HOST), HOST).optional(),
  origins: z.array(z.url({ protocol: /^https?$/, error: ORIGIN }), ORIGIN).optional(),
});

export function readWysiwygConfig(wysiwyg: WysiwygConfig = {}): Required<WysiwygConfig> {
  const { data, error } = schema.safeParse(wysiwyg);
  if (error) {
    const [issue] = error.issues;
    throw new UserError(`wysiwyg.${String(issue?.path[0])} must be ${issue?.message}.`);
  }
  const { iframeHosts = DEFAULT_IFRAME_HOSTS, origins = [] } = data;
  return { iframeHosts, origins };
}

export function policyOf({ wysiwyg, shop }: ComputedConfig): UrlPolicy {
  const { iframeHosts, origins } = readWysiwygConfig(wysiwyg);
  return { iframeHosts, origins: [shop.url, ...origins].map((url) => new URL(url).origin) };
}
