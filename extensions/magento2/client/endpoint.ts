import { UserError } from "devanture/core";
import type { MagentoSettings } from "../options";

export interface Endpoints {
  graphql: string;
  media: string;
}

const HOW =
  'Give magento2() an endpoint such as "https://magento.example", ' +
  "or set FRONT_COMMERCE_MAGENTO_ENDPOINT.";

export function endpointsOf(settings: Pick<MagentoSettings, "endpoint" | "imagesPath">): Endpoints {
  const given = settings.endpoint.trim();
  if (!given) throw new UserError(`Magento's address is missing. ${HOW}`);
  const url = URL.parse(given);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search) {
    throw new UserError(`Magento's address must be a URL with no credentials or query. ${HOW}`);
  }
  const base = url.origin + url.pathname.replace(/(\/graphql)?\/*$/, "");
  const folder = settings.imagesPath.trim() || "/media";
  return {
    graphql: `${base}/graphql`,
    media: /^https?:\/\//.test(folder) ? folder : `${base}/${folder.replace(/^\/+/, "")}`,
  };
}
