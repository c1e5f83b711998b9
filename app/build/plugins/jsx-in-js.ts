import { transformWithOxc, type Plugin } from "vite";

/** Existing extensions keep JSX in `.js` files, which Vite takes for plain JavaScript. */
export function jsxInJs(extensionPackages: string[]): Plugin {
  const isSource = (file: string): boolean =>
    !/\/(node_modules|\.devanture)\//.test(file) ||
    extensionPackages.some((name) => file.includes(`/node_modules/${name}/`));
  return {
    name: "devanture:jsx-in-js",
    enforce: "pre",
    transform: {
      filter: { id: /\.js($|\?)/, code: /<\/|\/>/ },
      async handler(code, id) {
        const file = id.replace(/\?.*/, "");
        if (!isSource(file)) return null;
        // Hot reload knows a component's file by its import of the development runtime.
        const jsx = { development: !this.environment.config.isProduction };
        const { code: plain, map } = await transformWithOxc(code, file, { lang: "jsx", jsx });
        return { code: plain, map };
      },
    },
  };
}
