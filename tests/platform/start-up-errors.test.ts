import { createServer } from "node:net";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { freePort, run } from "../support/processes";
import { configWith, createProject } from "../support/project";
import { bin } from "../support/shop";

const CONFIG = "front-commerce.config.ts";
const moduleOf = (namespace, more) =>
  `{ name: "${namespace.toLowerCase()}", graphql: { modules: [{ namespace: "${namespace}", ${more} }] } }`;
const page = "export default () => null;";

async function expectRefusal(root, args, env, message) {
  const FRONT_COMMERCE_PORT = String(await freePort());
  const options = { cwd: root, env: { FRONT_COMMERCE_PORT, ...env } };
  const { code, output } = await run(process.execPath, [bin, ...args], options);
  expect(output).toMatch(message);
  expect(output).not.toMatch(/^\s+at .*(node_modules|node:)/m);
  expect(code).toBe(1);
}

test.each([
  ["no config file", {}, /no front-commerce\.config\.ts.*npx devanture init/],
  [
    "a duplicate name",
    { [CONFIG]: configWith('{ name: "a" }, { name: "a" }') },
    /both named "a"\. Remove one/,
  ],
  [
    "the wrong order",
    { [CONFIG]: configWith('{ name: "a", after: ["b"] }, { name: "b" }') },
    /"a" overrides "b".*list it after/,
  ],
  [
    "an extension that was not called",
    { [CONFIG]: configWith("() => ({})") },
    /Extension 1 .* Call it/,
  ],
  [
    "a missing dependency",
    { [CONFIG]: configWith(moduleOf("A", 'dependencies: ["B"]')) },
    /extension "a" depends on "B".*Add the extension/,
  ],
  [
    "a circular dependency",
    {
      [CONFIG]: configWith(
        `${moduleOf("A", 'dependencies: ["B"]')}, ${moduleOf("B", 'dependencies: ["A"]')}`,
      ),
    },
    /extension "a"\s+depends on .*extension "b"\s+depends on .*\s+Remove one/,
  ],
  [
    "an unknown type",
    { [CONFIG]: configWith(moduleOf("A", 'typeDefs: "extend type Query { a: Nope }"')) },
    /extension "a": Unknown type "Nope"/,
  ],
  [
    "a missing theme folder",
    { [CONFIG]: configWith('{ name: "a", theme: "skin" }') },
    /Extension "a" names "skin" as its theme.*Create it/,
  ],
  [
    "an unknown field",
    { [CONFIG]: configWith(""), "app/theme/A.gql": "query A {\n  nope\n}" },
    /A\.gql:2:3: Cannot query field "nope"/,
  ],
  [
    "a broken message",
    { [CONFIG]: configWith(""), "lang/en.json": '{ "a": "{" }' },
    /en\.json: "a" is not a valid ICU message/,
  ],
  [
    "two routes on one URL",
    { [CONFIG]: configWith(""), "app/routes/a.jsx": page, "app/routes/_main.a.jsx": page },
    /both serve \/a\./,
  ],
  [
    "a config file that throws",
    { [CONFIG]: "throw new Error('Oops');" },
    /config\.ts failed to load: Oops/,
  ],
  [
    "a syntax error in a route",
    { [CONFIG]: configWith(""), "app/routes/a.jsx": "export default <" },
    /a\.jsx/,
  ],
])("start names the cause of %s", async (_, files, message) => {
  const project = createProject(files);
  onTestFinished(project.remove);
  await expectRefusal(project.root, ["start"], {}, message);
});

const provider = `{ name: "acme", schema: () => ({ days: { doc: "Days", format: "nat", default: 1, env: "ACME_DAYS" } }) }`;
const built = createProject({
  [CONFIG]: configWith(
    `{ name: "acme", configuration: { providers: [${provider}] } }, ...(process.env.MORE ? [{ name: "more" }] : [])`,
  ),
});
afterAll(built.remove);

test.each([
  [
    { ACME_DAYS: "-1" },
    /Extension "acme", provider "acme": days \(Days\) must be a positive.*Set ACME_DAYS/,
  ],
  [{ FRONT_COMMERCE_PORT: "http" }, /FRONT_COMMERCE_PORT must be a port number.*but is "http"/],
  [{ FRONT_COMMERCE_TRUSTED_PROXIES: "all" }, /FRONT_COMMERCE_TRUSTED_PROXIES: .*List addresses/],
  [{ MORE: "1" }, /built with the extensions acme, but starts with acme, more/],
])("start names the setting and the mend for %j", async (env, message) => {
  await expectRefusal(built.root, ["start"], env, message);
});

test("start says that its port is taken", async () => {
  const port = await freePort();
  const other = createServer().listen(port, "127.0.0.1");
  onTestFinished(() => void other.close());
  await expectRefusal(built.root, ["start"], { FRONT_COMMERCE_PORT: String(port) }, /is in use/);
});

test("a build is made again for a new file that a glob matches, and names a misspelt hook", async () => {
  const extension =
    '{ name: "a", graphql: { schema: "schema/*.gql" }, unstable_lifecycleHooks: { onInit() {} } }';
  const project = createProject({
    [CONFIG]: `import "react-router";\n${configWith(extension)}`,
    "schema/a.gql": "type A { a: ID }",
  });
  onTestFinished(project.remove);
  const build = async () =>
    (await run(process.execPath, [bin, "build", "--if-needed"], { cwd: project.root })).output;

  expect(await build()).toMatch(/Extension "a": the hook "onInit" is ignored[^]*Built in/);
  expect(await build()).toBe("");
  project.write("schema/b.gql", "type B { b: ID }");
  expect(await build()).toContain("Built in");
});

test("an unknown command is refused", async () => {
  await expectRefusal(
    built.root,
    ["strat"],
    {},
    /unknown command 'strat'\s+\(Did you mean start\?\)/,
  );
});
