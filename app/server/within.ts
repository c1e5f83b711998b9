/** What the work gives, or else `late` once the time has passed. The work itself goes on. */
export function within<Result, Late>(
  ms: number,
  work: Promise<Result>,
  late: Late,
): Promise<Result | Late> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms, late).unref();
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
