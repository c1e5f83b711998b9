export { useDynamicRouteLoaderData } from "../dynamic-routes/handle";
export { useExtensionComponentMap, useFeatureConfig } from "../extension/use-feature";
export { useIntl, useTranslate, type Translate } from "../i18n/use-intl";
export * from "../media/Image";
export { PermissionsProvider, Restricted, usePermissions } from "../permissions/react";
export { Link, type LinkProps } from "../preload/Link";
export { usePreload } from "../preload/use-preload";
export { usePublicConfig } from "../settings/public-config";
export { useShop, useShops, type PublicShop } from "../shops/shop-context";
