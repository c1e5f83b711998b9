import type { Currencies } from "../extensions/local-store/catalog/currencies";

/** Prices are imported in the base currency. Each shop that sells in another needs its rate. */
const currencies: Currencies = { base: "USD", rates: { EUR: 0.92 } };

export default currencies;
