export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** A copy of `base` with `patch` over it, object by object. Neither is changed. */
export function merge<T extends object>(base: T, patch: object): T {
  const entries = Object.entries(patch).map(([key, value]): [string, unknown] => {
    const current: unknown = Object.hasOwn(base, key) ? Reflect.get(base, key) : undefined;
    return [key, isPlainObject(current) && isPlainObject(value) ? merge(current, value) : value];
  });
  return { ...base, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
}
