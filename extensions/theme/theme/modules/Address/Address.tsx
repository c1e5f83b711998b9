import type { ReactNode } from "react";
import type { AddressFragment } from "~/graphql/graphql";

export default function Address({ address }: { address: AddressFragment }): ReactNode {
  const lines = [...address.lines, address.phone].filter(Boolean);
  return <p className="address">{lines.join("\n")}</p>;
}
