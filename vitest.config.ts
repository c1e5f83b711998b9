import { createJiti } from "jiti";
import { defineConfig } from "vitest/config";

// As the command line loads them: bundled with this file, they would get a second copy of graphql.
const jiti = createJiti(import.meta.url);
const { composeProject } =
  await jiti.import<typeof import("./app/build/compose")>("./app/build/compose");
const { sourcePlugins } = await jiti.import<typeof import("./app/build/source-plugins")>(
  "./app/build/source-plugins",
);
const root = import.meta.dirname;

export default defineConfig({
  plugins: sourcePlugins(root, await composeProject(root)),
  // Vite would take the ES build of graphql, while the libraries that Node loads take this one.
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
  test: {
    include: ["{app,extensions,tests}/**/*.test.{ts,tsx}"],
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
});
