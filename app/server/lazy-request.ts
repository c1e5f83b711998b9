const REAL = Symbol("The request that a lazy one stands for");

interface Pending {
  make(): Request;
  made?: Request;
}

const standIn: ProxyHandler<Pending> = {
  getPrototypeOf: () => Request.prototype,
  get(pending, key) {
    const request = (pending.made ??= pending.make());
    const value: unknown = key === REAL ? request : Reflect.get(request, key);
    return typeof value === "function" ? value.bind(request) : value;
  },
};

/** Made only if it is looked at, since making a request costs as much as sending a cached page. */
export const lazyRequest = (make: () => Request): Request => Object(new Proxy({ make }, standIn));

export const realRequest = (request: Request): Request => Reflect.get(request, REAL) ?? request;
