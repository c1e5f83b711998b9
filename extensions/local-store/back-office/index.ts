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
export { usesOfMedia } from "./media/uses";
