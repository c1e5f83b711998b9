// Amounts are whole minor units. Their products pass 2^53, so they are worked out as BigInt.

/** Rates are exact to four decimals of a percent. */
const WHOLE = 1_000_000n;

const partsOf = (percent: number): bigint => BigInt(Math.round(percent * 10_000));

/** Halves go up. */
function scale(amount: number, by: bigint, over: bigint): number {
  return Number((2n * BigInt(amount) * by + over) / (2n * over));
}

export const sum = (amounts: number[]): number => amounts.reduce((all, one) => all + one, 0);

export const percentOf = (amount: number, percent: number): number =>
  scale(amount, partsOf(percent), WHOLE);

/** The tax that an amount already holds. */
export const taxWithin = (amount: number, percent: number): number =>
  scale(amount, partsOf(percent), WHOLE + partsOf(percent));

/** Shares out an amount by weight, to the last unit: the largest remainders get what is left. */
export function spread(amount: number, weights: number[]): number[] {
  const whole = BigInt(sum(weights));
  if (whole === 0n) return weights.map(() => 0);
  const parts = weights.map((weight) => {
    const product = BigInt(amount) * BigInt(weight);
    return { share: Number(product / whole), remainder: Number(product % whole) };
  });
  const left = amount - sum(parts.map(({ share }) => share));
  const nearest = parts.toSorted((a, b) => b.remainder - a.remainder);
  for (const part of nearest.slice(0, left)) part.share++;
  return parts.map(({ share }) => share);
}
