import type { ProductSheet } from "devanture/local-store/back-office";
import { useIsHydrated } from "devanture/react";
import type { MouseEvent, ReactNode, SubmitEvent } from "react";
import { Link } from "react-router";
import type { ShopLabels } from "../content/site.server";
import Notice from "../ui/Notice";
import PageHeader from "../ui/PageHeader";
import PhotosSection from "./PhotosSection";
import SaveBar from "./SaveBar";
import { PriceSection, StatusSection, StockSection, TextsSection } from "./sections";
import ShopTabs from "./ShopTabs";
import { useProductForm } from "./use-product-form";
import VariantTable from "./VariantTable";

export interface ProductPageData {
  product: ProductSheet;
  /** None while the defaults are edited. */
  shopId: string | undefined;
  shops: ShopLabels;
  pageUrl: string | null;
  currency: string;
}

/** Following the link would be a navigation, which unsaved changes stop. */
function showVariants(event: MouseEvent): void {
  event.preventDefault();
  const table = document.getElementById("variants");
  table?.scrollIntoView();
  table?.querySelector("input")?.focus({ preventScroll: true });
}

export default function ProductPage(data: ProductPageData): ReactNode {
  const { product, shopId, shops, pageUrl, currency } = data;
  const form = useProductForm(shopId);
  const isHydrated = useIsHydrated();
  const section = { form, product };
  const isParent = product.type === "configurable" || product.type === "grouped";
  const hasOwnValues = Object.values(product.overriddenIn).some((shops) => shops.length > 0);

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    await form.save();
  }

  return (
    <>
      <PageHeader title={product.title} back={{ to: "/admin/products", label: "Products" }}>
        {pageUrl && (
          <a className="admin-button" href={pageUrl} target="_blank" rel="noreferrer">
            View in the shop
          </a>
        )}
      </PageHeader>
      <p className="admin-muted">
        SKU {product.sku}
        {product.parents.map(({ id, name }) => (
          <span key={id}>
            {" · part of "}
            <Link className="admin-link" to={`/admin/products/${id}`}>
              {name}
            </Link>
          </span>
        ))}
      </p>
      {(Object.keys(shops).length > 1 || hasOwnValues || shopId) && (
        <ShopTabs {...{ shopId, shops }} />
      )}
      {shopId && (
        <Notice>
          These values are for the {shopId} shop alone. A blank field follows “All shops”, where
          stock and photos are too.
        </Notice>
      )}
      <form onSubmit={submit}>
        <fieldset className="admin-stack admin-product-form" disabled={!isHydrated}>
          <div className="admin-columns">
            <div className="admin-stack">
              <TextsSection {...section} />
              {!shopId && <PhotosSection {...section} />}
            </div>
            <div className="admin-stack">
              <StatusSection {...section} />
              {!isParent && <PriceSection {...section} currency={currency} />}
              {product.children.length > 0 && (
                <a className="admin-card admin-link" href="#variants" onClick={showVariants}>
                  Prices and quantities, for each{" "}
                  {product.type === "grouped" ? "member" : "variant"}
                </a>
              )}
              {!shopId && <StockSection {...section} isParent={isParent} />}
            </div>
          </div>
          {product.children.length > 0 && <VariantTable {...section} currency={currency} />}
          <SaveBar form={form} />
        </fieldset>
      </form>
    </>
  );
}
