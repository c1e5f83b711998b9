import { test as base } from "vitest";
import { lacksSharedData } from "../../support/requirements";
import { openBackend } from "./backend";
import type { Version } from "./recordings";
import { startMagento } from "./server/magento";

/** A `test` in which each test has a Magento of its own, and the backend in front of it. */
export const testOn = (version: Version) =>
  base
    .extend({
      // oxlint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from it
      magento: async ({}, provide) => {
        const magento = await startMagento(version);
        await provide(magento);
        await magento.stop();
      },
      backend: ({ magento }, provide) => provide(openBackend(magento.url)),
    })
    .skipIf(lacksSharedData());

export const asked = ({ requests }, name: string) =>
  requests.filter(({ operationName }) => operationName === name);
