import { defineRemixExtension } from "@front-commerce/remix";

export default function landing() {
  return defineRemixExtension({
    name: "landing",
    meta: import.meta,
    routes: async (defineRoutes) => defineRoutes((route) => route("/welcome", "welcome.jsx")),
    unstable_lifecycleHooks: {
      onShopFallback: async ({ request }) => {
        const { pathname, searchParams } = new URL(request.url);
        const shopId = searchParams.get("shop");
        if (shopId) return { type: "shopId", shopId };
        if (pathname === "/partner") return { type: "url", url: "https://partner.example/" };
        if (pathname.startsWith("/welcome")) return { type: "skip" };
        return null;
      },
    },
  });
}
