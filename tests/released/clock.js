// Loaded with `node --import`: the process starts at STARTS_AT, and its time runs on from there.

const realNow = Date.now;
const offset = Date.parse(process.env.STARTS_AT) - realNow();

Date.now = () => realNow() + offset;
globalThis.Date = new Proxy(Date, {
  construct: (target, args, newTarget) =>
    Reflect.construct(target, args.length > 0 ? args : [Date.now()], newTarget),
});
