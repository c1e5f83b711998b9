import type { ReactNode } from "react";
import addressLines from "theme/modules/Address/addressLines";
import type { AddressFragment } from "~/graphql/graphql";

export default function Address({ address }: { address: AddressFragment }): ReactNode {
  const lines = [...addressLines(address), address.phone].filter(Boolean);
  return <p className="address">{lines.join("\n")}</p>;
}
