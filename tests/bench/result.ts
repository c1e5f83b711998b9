export interface Result {
  measure: string;
  value: number;
  target: string;
  met: boolean;
  detail?: string;
}

export const atMost = (measure: string, value: number, limit: number, detail?: string): Result => ({
  measure,
  value,
  target: `at most ${limit}`,
  met: value <= limit,
  detail,
});

export const atLeast = (
  measure: string,
  value: number,
  limit: number,
  detail?: string,
): Result => ({
  measure,
  value,
  target: `at least ${limit}`,
  met: value >= limit,
  detail,
});

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
