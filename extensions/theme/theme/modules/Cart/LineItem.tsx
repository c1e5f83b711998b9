import type { ReactNode } from "react";
import Photo from "theme/components/atoms/Photo";
import Money from "theme/components/atoms/Price/Money";
import Link from "theme/components/atoms/Typography/Link";
import type { CartLineFragment } from "~/graphql/graphql";

interface LineItemProps {
  line: Omit<CartLineFragment, "id" | "notices" | "quantityRule"> &
    Partial<Pick<CartLineFragment, "notices">>;
  /** Its controls. Without any, it says its quantity. */
  children?: ReactNode;
}

/** A line of a cart or of an order. */
export default function LineItem({ line, children }: LineItemProps): ReactNode {
  const { name, path, image, options, quantity, unitPrice, total, notices = [] } = line;
  return (
    <li className="line">
      <Photo image={image} name={name} format="productThumb" sizes="80px" />
      <div className="line__text">
        {path ? (
          <Link to={path} routeType="product" preload="intent" className="line__name">
            {name}
          </Link>
        ) : (
          <span className="line__name">{name}</span>
        )}
        {options.length > 0 && <small>{options.map(({ value }) => value).join(" · ")}</small>}
        <small>
          {!children && `${quantity} × `}
          <Money value={unitPrice} />
        </small>
      </div>
      <Money value={total} />
      {children && <div className="line__controls">{children}</div>}
      {notices.map(({ message, blocking }) => (
        <p key={message} className={`notice notice--${blocking ? "error" : "warning"}`}>
          {message}
        </p>
      ))}
    </li>
  );
}
