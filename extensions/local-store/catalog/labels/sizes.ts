const SIZE_WORDS: Record<string, number> = { small: -1, medium: 0, large: 1 };

/** Where a lettered size stands, M being 0: XS is -2, and XXL or 2XL is 3. Others come after. */
export function sizeRank(value: string): number {
  const size = value.toLowerCase().trim();
  if (size === "m") return 0;
  if (Object.hasOwn(SIZE_WORDS, size)) return SIZE_WORDS[size] ?? 0;
  const [, times, crosses = "", letter] = /^(?:(\d)x|(x*))([sl])$/.exec(size) ?? [];
  if (!letter) return Number.MAX_SAFE_INTEGER;
  const steps = 1 + (times ? Number(times) : crosses.length);
  return letter === "s" ? -steps : steps;
}
