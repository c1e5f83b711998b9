import { useShop, type LinkProps } from "devanture/react";
import type { MouseEvent, ReactNode } from "react";
import { useNavigate } from "react-router";
import Link from "theme/components/atoms/Typography/Link";
import cartClient from "theme/modules/Cart/cartClient";
import { useCartState } from "theme/modules/Cart/cartState";

/** A link to a page that shows the cart. It waits for the changes that are under way. */
export default function SavedCartLink(props: LinkProps & { to: string }): ReactNode {
  const shop = useShop();
  const navigate = useNavigate();
  const { isSaving } = useCartState();

  async function follow(event: MouseEvent): Promise<void> {
    if (!isSaving) return;
    event.preventDefault();
    if (await cartClient(shop).settled()) await navigate(props.to);
  }

  return <Link preload={isSaving ? "none" : "intent"} {...props} onClick={follow} />;
}
