import { lazyComponent, maySpeculate, useLazy } from "devanture/preload";
import { useTranslate } from "devanture/react";
import { useState, type ReactNode } from "react";
import type { ProductCardFragment } from "~/graphql/graphql";

const LazyQuickView = lazyComponent(() => import("theme/modules/QuickView/QuickView"), {
  retries: 1,
});

/** Its code loads when the shopper first reaches for one, and its data with each. */
export default function QuickViewButton({ product }: { product: ProductCardFragment }): ReactNode {
  const t = useTranslate();
  const [isOpen, setOpen] = useState(false);
  const { Component: QuickView, loading, error, load, preload } = useLazy(LazyQuickView);

  async function prepare() {
    if (maySpeculate()) await (await preload())?.preload(product);
  }

  function open() {
    setOpen(true);
    void load();
  }

  return (
    <>
      <button
        type="button"
        className="card__quick-view"
        aria-haspopup="dialog"
        aria-busy={loading}
        onPointerEnter={prepare}
        onFocus={prepare}
        onClick={open}
      >
        {t(error ? "quickView.retry" : "quickView.open")}
        <span className="visually-hidden"> {product.name}</span>
      </button>
      {isOpen && QuickView && <QuickView product={product} onClose={() => setOpen(false)} />}
    </>
  );
}
