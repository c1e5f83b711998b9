import { fileURLToPath } from "node:url";
import type { Extension } from "../extension/define-extension";
import type { FeatureDefinition } from "../extension/features";
import { runHooks } from "../extension/run-hooks";
import { UserError } from "../extension/user-error";
import { merge } from "../settings/merge";
import { findModule } from "./paths";

interface Feature {
  slots: Map<string, string | null>;
  config: Record<string, unknown>;
}

function fileOf(slot: string, url: URL | null): string | null {
  if (url === null) return null;
  const file = String(url).startsWith("file:") ? findModule(fileURLToPath(url)) : undefined;
  if (file) return file;
  throw new UserError(
    `the slot "${slot}" names ${String(url)}, which is not a file. ` +
      'Give new URL("./Component.tsx", import.meta.url), or null.',
  );
}

/** The source of `virtual:devanture/features`. */
export async function featuresModule(extensions: Extension[]): Promise<string> {
  const features = new Map<string, Feature>();
  function registerFeature(name: string, { ui, config = {} }: FeatureDefinition): void {
    const feature: Feature = features.get(name) ?? { slots: new Map(), config: {} };
    for (const [slot, url] of Object.entries(ui?.componentsMap ?? {})) {
      feature.slots.set(slot, fileOf(slot, url));
    }
    features.set(name, { ...feature, config: merge(feature.config, config) });
  }
  await runHooks(extensions, "onFeaturesInit", (hook) => hook({ registerFeature }));

  const imports: string[] = [];
  const componentOf = (file: string | null): string => {
    if (!file) return "() => null";
    const name = `Slot${imports.length}`;
    imports.push(`import ${name} from ${JSON.stringify(file)};`);
    return name;
  };
  const entries = [...features].map(([name, { slots, config }]) => {
    const components = [...slots].map(
      ([slot, file]) => `${JSON.stringify(slot)}: ${componentOf(file)}`,
    );
    return `${JSON.stringify(name)}: { components: { ${components.join()} }, config: ${JSON.stringify(config)} }`;
  });
  return [...imports, `export default { ${entries.join()} };`].join("\n");
}
