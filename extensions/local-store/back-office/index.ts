// What the admin reads and writes. It is for the server only.

export { DatabaseBusyError } from "../database/busy";
export { openDatabase, type Database } from "../database/open";
export { createStore } from "../open-store";
export type { Store } from "../store";
export * from "./staff/members";
export * from "./staff/logins";
export * from "./staff/setup";
export type { ContentFields, Role } from "./tables";
export { slugOf } from "../catalog/url-keys";
export { addUploadName, forgetUploadNames, readUploadNames } from "./media/upload-names";
export { pastUsesOfMedia, usesOfMedia } from "./media/uses";
export { shopTimeZone } from "../catalog/read/clock";
export { storeViewsOf } from "../catalog/store-views";
export { pagePath } from "../content/heads";
export { isOutdated, readDocument, versionOf } from "./content/documents";
export type { ContentDocument, ContentKind, ContentPlace } from "./content/documents";
export { discardDraft, requireDocument, restoreRevision, saveDraft } from "./content/drafts";
export type { Edit, EditOutcome } from "./content/drafts";
export { identifierProblem, shopsOfView, type Site } from "./content/identifiers";
export { createContent, deleteContent, translateContent } from "./content/lifecycle";
export { listContent, type ListedContent } from "./content/list";
export { publishDraft } from "./content/publish";
export { listRevisions, readRevision } from "./content/revisions";
export type { ListedRevision, Revision } from "./content/revisions";
export { releasableIdentifiers, releaseIdentifier } from "./content/former-identifiers";
export { usesBrokenBy, type KeyChange } from "./content/uses";
export { otherVersionsOf, type OtherVersion } from "./content/versions";

export { streamExport } from "./download-export";
export { Imports } from "./imports/imports";
export { uploadOptions, type ImportJob } from "./imports/job";
export type { FindingGroup } from "../import/report/digest";
export { readPage, type Paged } from "./paging";
export type { ProductField } from "./products/fields";
export type { ProductSummary } from "./products/list-products";
export { productEdits, type EditProblem, type ProductEdit } from "./products/plan-edits";
export type { ProductFilter } from "./products/product-finder";
export { Products } from "./products/products";
export type { EditableProduct, ProductSheet } from "./products/read-product";
export { countSoldOut } from "./products/stock";

export * from "./coupons/coupons";
export type { CouponErrors, CouponTexts } from "./coupons/read-coupon";
export * from "./customers";
export * from "./orders/attention";
export {
  listOrders,
  readOrder,
  type OrderDetails,
  type OrderFilter,
  type OrderSummary,
} from "./orders/orders";
export { cancelOrder, markPaid, markShipped, type Transition } from "../sales/orders/transitions";
