export type * from "./catalog/backend";
export { decimalsOf, formatMoney, type Money } from "./money";
