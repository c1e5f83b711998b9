import type { loadersOf } from "../modules/faq/loaders";

declare module "devanture/types" {
  interface ProvidedConfig {
    acme?: { featureEnabled: boolean; apiKey: string };
  }
  interface PublicConfig {
    acme?: { returnDays: number };
  }
  interface Loaders extends ReturnType<typeof loadersOf> {
    Brand: { name: string };
  }
}
