import { Image } from "devanture/react";
import type { ReactNode } from "react";
import { Link } from "react-router";

interface ProductNameProps {
  name: string;
  to: string;
  photo: string | undefined;
  details: string[];
  isDisabled?: boolean;
}

/** A product in the first cell of a row. */
export default function ProductName({
  name,
  to,
  photo,
  details,
  isDisabled,
}: ProductNameProps): ReactNode {
  return (
    <div className="admin-product">
      <Image src={photo} alt="" format="productThumb" />
      <div>
        <Link to={to}>{name}</Link> {isDisabled && <span className="admin-badge">Disabled</span>}
        <p className="admin-detail">{details.join(" · ")}</p>
      </div>
    </div>
  );
}
