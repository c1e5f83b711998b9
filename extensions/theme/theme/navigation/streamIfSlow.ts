const PATIENCE_MS = 10;

/**
 * For secondary data. What is quick comes with the page, which is then whole when Back restores its
 * scroll position, and what is slow stays a promise, for `<Await>`.
 */
export default function streamIfSlow<Data>(
  pending: Promise<Data>,
): Promise<{ data: Data | Promise<Data> }> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS, { data: pending });
    pending
      .then(
        (data) => resolve({ data }),
        () => resolve({ data: pending }),
      )
      .finally(() => clearTimeout(timer));
  });
}
