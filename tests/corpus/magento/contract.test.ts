import { afterAll, beforeAll, describe } from "vitest";
import { backendContract, type Facts } from "../../contract";
import { lacksSharedData } from "../../support/requirements";
import { startShop, type RunningShop } from "../../support/shop";
import { startMagento, type Magento } from "./server/magento";
import { shopOn } from "./shop";

let magento: Magento;
let shop: RunningShop;

const facts = (): Facts => ({
  url: `${shop.url}/en`,
  frenchUrl: `${shop.url}/fr`,
  simple: { sku: "BOTTLE", name: "Trail Bottle™", path: "/trail-bottle.html", price: 700 },
  configurable: {
    sku: "MH01",
    name: "Chaz Kangeroo Hoodie",
    variant: { sku: "MH01-S-Gray", options: ["S", "Gray"] },
  },
  grouped: { sku: "STRAPS", members: ["STRAP-S", "STRAP-L"] },
  virtual: { sku: "CLASS" },
  scarce: { sku: "SPARE", name: "Spare Lid" },
  setStock: async (sku, stock) => void Object.assign(magento.product(sku), { stock }),
  category: "Women",
  search: "bottle",
  page: { identifier: "about-us", title: "About us" },
  block: { identifier: "contact-us-info" },
  coupon: "SAVE10",
  address: {
    firstName: "Ada",
    lastName: "Byron",
    line1: "1 Main Street",
    city: "Detroit",
    region: "MI",
    postcode: "48201",
    country: "US",
    phone: "313 555 0100",
  },
  paymentMethod: "checkmo",
  async resetToken(email) {
    const { link } = magento.state.mails.findLast(({ to }) => to === email);
    return new URL(link).searchParams.get("token")!;
  },
});

describe.skipIf(lacksSharedData())("on Magento 2.4.8", () => {
  beforeAll(async () => {
    magento = await startMagento("2.4.8");
    const { project, env } = shopOn(magento);
    // The browser's journeys give the endpoint as an option, and this gives it as a setting.
    const endpoint = { MAGENTO_URL: "", FRONT_COMMERCE_MAGENTO_ENDPOINT: `${magento.url}/graphql` };
    shop = await startShop({ project, env: { ...env, ...endpoint } });
  });
  afterAll(() => Promise.all([shop?.stop(), magento?.stop()]));

  backendContract(facts, ["wishlist", "cartAfterOrder"]);
});
