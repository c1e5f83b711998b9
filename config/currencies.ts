import type { Currencies } from "devanture/local-store";

/** Prices are imported in the base currency. Each shop that sells in another needs its rate. */
const currencies: Currencies = { base: "USD", rates: { EUR: 0.92 } };

export default currencies;
