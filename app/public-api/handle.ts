export { createHandle, createHandle as createSeoHandle } from "../dynamic-routes/handle";
export type { RouteHandle } from "../dynamic-routes/handle";
