import convict from "convict";
import type { Project } from "../extension/define-config";
import { UserError, messageOf } from "../extension/user-error";
import { isPlainObject, merge } from "./merge";
import type { ConfigurationProvider } from "./providers";

convict.addFormat({
  name: "url",
  validate(value: unknown) {
    if (typeof value !== "string" || !URL.canParse(value)) throw new Error("must be a URL");
  },
});

export interface OwnedProvider {
  /** For messages: `Extension "acme"`. */
  owner: string;
  provider: ConfigurationProvider;
}

/** The extensions' providers, then the project's own. */
export function providersOf(project: Project): OwnedProvider[] {
  const owners = [
    ...project.extensions.map((source) => ({ owner: `Extension "${source.name}"`, source })),
    { owner: "The project", source: project },
  ];
  const all = owners.flatMap(({ owner, source }) =>
    (source.configuration?.providers ?? []).map((provider) => ({ owner, provider })),
  );
  for (const entry of all) {
    const twin = all.find(({ provider }) => provider.name === entry.provider.name);
    if (twin && twin.provider !== entry.provider) {
      throw new UserError(
        `${entry.owner} has a configuration provider named "${entry.provider.name}", ` +
          `and so has ${twin.owner.replace(/^./, (c) => c.toLowerCase())}. Rename one of them.`,
      );
    }
  }
  return all;
}

type Leaf = [path: string[], definition: Record<string, unknown>];

function leavesOf(schema: Record<string, unknown>, path: string[] = []): Leaf[] {
  return Object.entries(schema).flatMap(([key, node]): Leaf[] => {
    if (!isPlainObject(node)) return [[[...path, key], { default: node }]];
    const isLeaf = "default" in node || "format" in node;
    return isLeaf ? [[[...path, key], node]] : leavesOf(node, [...path, key]);
  });
}

function readLeaf([path, definition]: Leaf, given: object, env: NodeJS.ProcessEnv): unknown {
  const leaf = { value: { default: undefined, ...definition } };
  const config = convict<{ value: unknown }>(leaf, { env, args: [] });
  const value = path.reduce<unknown>((at, key) => (isPlainObject(at) ? at[key] : undefined), given);
  if (value !== undefined) config.set("value", value);
  return config.validate().get("value");
}

function explain([path, { doc, env }]: Leaf, error: unknown): string {
  const name = path.join(".") + (typeof doc === "string" ? ` (${doc})` : "");
  const mend = typeof env === "string" ? `Set ${env}` : "Set it in a provider's `values`";
  return `${name} ${messageOf(error).replace(/^value: /, "")}. ${mend}.`;
}

/** What the providers add to the configuration, checked against their schemas. */
export async function providedValues(
  providers: OwnedProvider[],
  env: NodeJS.ProcessEnv,
): Promise<object> {
  const values = await Promise.all(providers.map(async ({ provider }) => provider.values ?? {}));
  const given = values.reduce(merge, {});
  const problems: string[] = [];
  let result = given;
  for (const { owner, provider } of providers) {
    for (const leaf of leavesOf(provider.schema?.() ?? {})) {
      try {
        const value = readLeaf(leaf, given, env);
        result = merge(result, Object(leaf[0].reduceRight((at, key) => ({ [key]: at }), value)));
      } catch (error) {
        problems.push(`${owner}, provider "${provider.name}": ${explain(leaf, error)}`);
      }
    }
  }
  if (problems.length > 0) throw new UserError(problems.join("\n"));
  return result;
}
