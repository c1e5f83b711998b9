import type { CartFragment, CartLineFragment, MoneyFragment } from "~/graphql/graphql";

/** What a change should make of the lines, to show until the server has answered. */
export type Prediction = (lines: CartLineFragment[]) => CartLineFragment[];

/** What a product's page knows of a line that it adds. */
export type NewLine = Omit<CartLineFragment, "id" | "total" | "notices" | "quantityRule"> &
  Partial<Pick<CartLineFragment, "quantityRule">>;

const UNSAVED = "unsaved:";

export function isUnsaved({ id }: CartLineFragment): boolean {
  return id.startsWith(UNSAVED);
}

function withQuantity(line: Omit<CartLineFragment, "total">, quantity: number): CartLineFragment {
  const { amount, currency } = line.unitPrice;
  return { ...line, quantity, total: { amount: amount * quantity, currency } };
}

export function settingQuantity(lineId: string, quantity: number): Prediction {
  return (lines) =>
    lines
      .map((line) => (line.id === lineId ? withQuantity(line, quantity) : line))
      .filter((line) => line.quantity > 0);
}

export function adding(added: NewLine[]): Prediction {
  const addOne = (lines: CartLineFragment[], line: NewLine): CartLineFragment[] => {
    const known = lines.find(({ sku }) => sku === line.sku);
    if (known) return settingQuantity(known.id, known.quantity + line.quantity)(lines);
    const unsaved = { quantityRule: null, ...line, id: UNSAVED + line.sku, notices: [] };
    return [...lines, withQuantity(unsaved, line.quantity)];
  };
  return (lines) => added.reduce(addOne, lines);
}

export function emptyCart(currency: string): CartFragment {
  const zero = { amount: 0, currency };
  const totals = { subtotal: zero, discount: zero, tax: zero, total: zero };
  return {
    lines: [],
    itemCount: 0,
    coupon: null,
    needsShipping: true,
    canCheckOut: true,
    totals: { ...totals, shipping: null, includesTax: true },
  };
}

/** The discount and the tax stay as they were: only the server can work them out. */
export function predictCart(cart: CartFragment, predictions: Prediction[]): CartFragment {
  const lines = predictions.reduce((former, predict) => predict(former), cart.lines);
  const { subtotal, total } = cart.totals;
  const rise = lines.reduce((sum, line) => sum + line.total.amount, 0) - subtotal.amount;
  const raised = (money: MoneyFragment): MoneyFragment => ({
    ...money,
    amount: Math.max(0, money.amount + rise),
  });
  return {
    ...cart,
    lines,
    itemCount: lines.reduce((sum, line) => sum + line.quantity, 0),
    canCheckOut: cart.canCheckOut || cart.lines.length === 0,
    totals: { ...cart.totals, subtotal: raised(subtotal), total: raised(total) },
  };
}
