/** The pages to link to: the ends, and the current one with its neighbours. Null is a gap. */
export default function pageWindow(page: number, pageCount: number): (number | null)[] {
  const pages = [...new Set([1, page - 1, page, page + 1, pageCount])].filter(
    (candidate) => candidate >= 1 && candidate <= pageCount,
  );
  return pages.flatMap((current, index) => {
    const skipped = current - (pages[index - 1] ?? 0) - 1;
    if (skipped === 0) return [current];
    return [skipped === 1 ? current - 1 : null, current];
  });
}
