// What the build provides. Most of it is made by build/compose.ts.

declare module "virtual:devanture/config" {
  const config: import("./extension/define-config").ProjectConfigInput | undefined;
  export default config;
}

declare module "virtual:devanture/features" {
  const features: Partial<
    Record<
      string,
      { components: Record<string, import("react").ElementType>; config: Record<string, unknown> }
    >
  >;
  export default features;
}

declare module "virtual:devanture/server-data" {
  export const extensionNames: string[];
  export const translations: import("./i18n/catalogs").Catalog[];
  export const typeDefs: import("./graphql/schema").TypeSource[];
}

declare module "virtual:react-router/server-build" {
  const build: import("react-router").ServerBuild;
  export = build;
}

declare module "*.gql" {
  const document: import("graphql").DocumentNode;
  export default document;
}

declare module "*.graphql" {
  const document: import("graphql").DocumentNode;
  export default document;
}
