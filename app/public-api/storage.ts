export { openStorage } from "../storage/open-storage";
export { connectPostgres } from "../storage/postgres/connect";
export type { PostgresOptions } from "../storage/postgres/driver";
export type { Storage, StoredEntry } from "../storage/storage";
