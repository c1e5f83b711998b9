export { hashPassword, verifyPassword } from "../session/passwords";
export { safeReturnTo } from "../session/return-to";
export type { Session } from "../session/session";
export type { Signer } from "../session/signer";
