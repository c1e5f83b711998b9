import {
  defineExtension,
  UserError,
  type ComputedConfig,
  type Extension,
  type GlobalServices,
  type ServerConfig,
  type Services,
} from "devanture/core";
import type { CartBackend } from "./cart/backend";
import type { CatalogBackend } from "./catalog/backend";
import type { CheckoutBackend } from "./checkout/backend";
import type { ContentBackend } from "./content/backend";
import type { CustomerBackend, WishlistBackend } from "./customer/backend";
import { installationOf } from "./installation";
import type { PaymentLedger } from "./payment/ledger";
import type { SitemapBackend } from "./sitemap-backend";

/** What a backend gives one request. Each is in `services.DI`, where a later extension may replace it. */
export interface ShopBackend {
  Catalog: CatalogBackend;
  Content: ContentBackend;
  Sitemap: SitemapBackend;
  /** Each of these four that is left out turns its permission off. */
  Cart?: CartBackend;
  Checkout?: CheckoutBackend;
  Customers?: CustomerBackend;
  Wishlist?: WishlistBackend;
  /** Turns the permission `commerce.sortByNewest` off. */
  cannotSortByNewest?: true;
}

export interface BackendConnection {
  /** Runs on every request, so it should fetch nothing. */
  forRequest(config: ComputedConfig, request: Request): ShopBackend;
  /** Without it, bank transfer and the methods of payment extensions are not offered. */
  payments?: PaymentLedger;
  close?(): Promise<void>;
}

export interface BackendDefinition extends Omit<Extension, "unstable_lifecycleHooks"> {
  /** Runs once, before the server takes requests. */
  connect(config: ServerConfig, services: GlobalServices): Promise<BackendConnection>;
}

declare module "devanture/types" {
  interface Dependencies extends ShopBackend {}
  interface ProvidedConfig {
    /** The name of the extension that holds the catalogue. */
    commerceBackend?: string;
  }
}

/** Makes the extension that gives `commerce()` its data. */
export function defineBackend({ connect, ...extension }: BackendDefinition): Extension {
  let connection: BackendConnection | undefined;
  // Configuration is settled before any hook runs, so the order of the extensions doesn't matter.
  const announcement = {
    name: `${extension.name}/backend`,
    values: { commerceBackend: extension.name },
  };
  return defineExtension({
    ...extension,
    configuration: { providers: [announcement, ...(extension.configuration?.providers ?? [])] },
    unstable_lifecycleHooks: {
      async onServerInit(services, config) {
        if (config.commerceBackend !== extension.name) {
          throw new UserError(
            `"${config.commerceBackend}" is a backend too, and a shop has only one. ` +
              "Remove one of the two from front-commerce.config.ts.",
          );
        }
        connection = await connect(config, services);
        installationOf(config).ledger = connection.payments;
      },
      onServerServicesInit({ DI }, request, config, { permissions }) {
        Object.assign(DI, connection?.forRequest(config, request));
        permissions.addPermission("commerce.sortByNewest", !DI.cannotSortByNewest);
        permissions.addPermission("commerce.cart", DI.Cart !== undefined);
        permissions.addPermission("commerce.checkout", DI.Checkout !== undefined);
        permissions.addPermission("commerce.accounts", DI.Customers !== undefined);
        permissions.addPermission("commerce.wishlist", DI.Wishlist !== undefined);
        permissions.addPermission("commerce.deleteAccount", !!DI.Customers?.deleteAccount);
      },
      onServerClose: () => connection?.close?.(),
    },
  });
}

const noBackend = (): UserError =>
  new UserError(
    "There is no backend to hold the catalogue. In front-commerce.config.ts, add one to " +
      '`extensions`, such as localStore() from "devanture/local-store".',
  );

export function requireBackend(config: ServerConfig): void {
  if (!config.commerceBackend) throw noBackend();
}

export function backendOf<Name extends "Catalog" | "Content">(
  { DI }: Services,
  name: Name,
): NonNullable<Services["DI"][Name]> {
  const backend = DI[name];
  if (!backend) throw noBackend();
  return backend;
}
