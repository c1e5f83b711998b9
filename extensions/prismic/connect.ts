import { UserError, type GlobalServices, type ServerConfig } from "devanture/core";
import { Repository } from "./api/repository";
import { IMAGE_FOLDER, locateImage } from "./images";
import { endpointOf, settingsOf } from "./settings";

/** Checks the settings and wires the caches. It asks Prismic nothing, so a shop starts in an outage. */
export function connect(services: GlobalServices, config: ServerConfig): Repository {
  const settings = settingsOf(config);
  const ids = config.shops.map(({ id }) => id);
  const stray = Object.keys(settings.languages).find((id) => !ids.includes(id));
  if (stray) {
    throw new UserError(
      `prismic({ languages }) names the shop "${stray}", which is none of: ${ids.join(", ")}.`,
    );
  }
  const { accessToken, cacheTtl } = settings;
  const repository = new Repository(
    { endpoint: endpointOf(settings), accessToken: accessToken.trim(), cacheTtl },
    services,
  );
  services.Media.registerOrigin(IMAGE_FOLDER, (name) => locateImage(name, services.Signer));
  return repository;
}
