/**
 * The names that existing extensions import, and the file of this package that answers each. Vite
 * and TypeScript both read this table. A `*` stands for the rest of the path.
 */
export const COMPATIBLE_NAMES: Record<string, string> = {
  "@front-commerce/core": "app/public-api/core.ts",
  "@front-commerce/core/config": "app/public-api/core.ts",
  "@front-commerce/core/graphql": "app/public-api/graphql.ts",
  "@front-commerce/core/react": "app/public-api/react.ts",
  "@front-commerce/core/resizedImage.server": "app/public-api/media.ts",
  "@front-commerce/remix": "app/public-api/core.ts",
  "@front-commerce/remix/handle": "app/public-api/handle.ts",
  "@front-commerce/remix/seo": "app/public-api/handle.ts",
  "@front-commerce/remix/node": "app/compat/remix-node.ts",
  "@front-commerce/remix/react": "app/compat/remix-react.ts",
  "@front-commerce/types": "app/public-api/types.ts",
  "@front-commerce/magento2/wysiwyg": "extensions/page-builder/content-types.ts",
  "@front-commerce/prismic": "extensions/prismic/index.ts",
  "@front-commerce/theme-chocolatine": "extensions/theme/index.ts",
  "@front-commerce/theme-chocolatine/*": "extensions/theme/*",
  "web/core/apollo/graphqlWithPreload": "app/compat/graphql-with-preload.ts",
  "@remix-run/node": "app/compat/remix-node.ts",
  "@remix-run/react": "app/compat/remix-react.ts",
  "vite-env-only": "app/compat/env-only.ts",
};
