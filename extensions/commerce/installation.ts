import type { ServerConfig, Settings } from "devanture/core";
import type { PaymentLedger } from "./payment/ledger";
import type { PaymentMethod } from "./payment/method";

/** What the backend and the payment extensions bring to one server, in whatever order they start. */
interface Installation {
  ledger?: PaymentLedger;
  methods: Map<string, PaymentMethod>;
}

const installations = new WeakMap<Settings, Installation>();

export function installationOf({ settings }: ServerConfig): Installation {
  const installation = installations.get(settings) ?? { methods: new Map() };
  installations.set(settings, installation);
  return installation;
}
