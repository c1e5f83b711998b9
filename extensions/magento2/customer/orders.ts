import type { Order } from "devanture/commerce";
import { z } from "zod";
import { ADDRESS_FIELDS, addressFields, productPath } from "../catalog/card";
import { IMAGE, image } from "../catalog/images";
import { PAGE_SIZE } from "../catalog/products";
import type { Countries } from "../checkout/countries";
import { listOf } from "../client/fields";
import { Operation } from "../client/operation";
import type { StoreView } from "../store/store-view";
import { asCustomer } from "./as-customer";
import { ORDER, orderFields, toOrder, type MagentoOrder, type Shown } from "./order-fields";

const orderPage = z.object({ total_count: z.number(), items: listOf(orderFields) });

export const ORDERS = new Operation({
  text: `query Orders($filter: CustomerOrdersFilterInput, $page: Int, $pageSize: Int) {
    customer {
      email
      orders(
        filter: $filter, currentPage: $page, pageSize: $pageSize, scope: WEBSITE
        sort: { sort_field: CREATED_AT, sort_direction: DESC }
      ) { total_count items { ${ORDER} } }
    }
  }`,
  data: z
    .object({ customer: z.object({ email: z.string(), orders: orderPage }) })
    .transform(({ customer }) => ({ email: customer.email, ...customer.orders })),
});

const pictured = addressFields.extend({ sku: z.string(), small_image: image });

export const ORDERED_PRODUCTS = new Operation({
  text: `query OrderedProducts($keys: [String]!) {
    products(filter: { url_key: { in: $keys } }, pageSize: ${PAGE_SIZE}) {
      items { sku ${ADDRESS_FIELDS} small_image ${IMAGE} }
    }
  }`,
  data: z
    .object({ products: z.object({ items: listOf(pictured) }) })
    .transform(({ products }) => products.items),
  isPublic: true,
  tolerates: ({ path }) => path[1] === "items",
});

/** In 2.4.6, an order's items have neither a picture nor a whole URL. */
async function shownIn(view: StoreView, orders: MagentoOrder[]): Promise<Shown> {
  const keys = orders.flatMap(({ items }) => items.flatMap((item) => item.product_url_key ?? []));
  if (keys.length === 0) return new Map();
  const found = await view.client.run(ORDERED_PRODUCTS, { keys: [...new Set(keys)] });
  return new Map(
    found.map((item) => [item.url_key, { path: productPath(view, item), image: item.small_image }]),
  );
}

export interface OrderQuery {
  filter?: { number: { eq: string } };
  page: number;
  pageSize: number;
}

export async function readOrders(
  { view, countries }: { view: StoreView; countries: Countries },
  token: string,
  query: OrderQuery,
): Promise<{ items: Order[]; total: number }> {
  const { email, items, total_count } = await asCustomer(view.client, token, ORDERS, { ...query });
  // Past the end, Magento's collections give their last page again.
  const orders = (query.page - 1) * query.pageSize < total_count ? items : [];
  const context = { email, shown: await shownIn(view, orders), countries };
  return {
    items: await Promise.all(orders.map((order) => toOrder(order, context))),
    total: total_count,
  };
}
