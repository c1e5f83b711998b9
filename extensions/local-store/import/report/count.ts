const numbers = new Intl.NumberFormat("en");

/** `count(1994, "product")` is "1,994 products". */
export function count(amount: number, one: string, many: string = `${one}s`): string {
  return `${numbers.format(amount)} ${amount === 1 ? one : many}`;
}
