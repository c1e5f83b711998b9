import type { LifecycleHooks, RemixExtension } from "./define-extension";

const KEYS: Record<keyof RemixExtension, true> = {
  name: true,
  meta: true,
  after: true,
  routes: true,
  theme: true,
  translations: true,
  configuration: true,
  graphql: true,
  contentSecurityPolicy: true,
  bodyLimits: true,
  commands: true,
  unstable_lifecycleHooks: true,
};

const HOOKS: Record<keyof LifecycleHooks, true> = {
  onFeaturesInit: true,
  onServerInit: true,
  onServerServicesInit: true,
  onShopFallback: true,
  onServerClose: true,
};

/** Warnings, not errors: an extension written for Front-Commerce may do without what is not here. */
export function unknownKeys(extensions: RemixExtension[]): string[] {
  return extensions.flatMap((extension) => {
    const check = (kind: string, given: object, known: object): string[] =>
      Object.keys(given)
        .filter((key) => !(key in known))
        .map(
          (key) =>
            `Extension "${extension.name}": the ${kind} "${key}" is ignored. The ${kind}s are ${Object.keys(known).join(", ")}.`,
        );
    return [
      ...check("key", extension, KEYS),
      ...check("hook", extension.unstable_lifecycleHooks ?? {}, HOOKS),
    ];
  });
}
