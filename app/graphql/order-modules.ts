import type { Extension } from "../extension/define-extension";
import { UserError } from "../extension/user-error";
import { wysiwygModule } from "../wysiwyg/module";
import { coreModule } from "./core-module";
import type { GraphQLModule } from "./module";

export interface OwnedModule {
  module: GraphQLModule;
  /** For messages: `GraphQL module "Acme/Reviews" of extension "acme"`. */
  label: string;
}

function flatten(modules: GraphQLModule[], owner: string): OwnedModule[] {
  return modules.flatMap((module) => {
    if (!module?.namespace) {
      throw new UserError(
        `A GraphQL module of ${owner} has no namespace. ` +
          'Make it with createGraphQLModule({ namespace: "Acme/Feature" }).',
      );
    }
    const label = `GraphQL module "${module.namespace}" of ${owner}`;
    return [...flatten(module.modules ?? [], owner), { module, label }];
  });
}

/** Every module, after its dependencies, and otherwise in the order of the extensions. */
export function orderModules(extensions: Extension[]): OwnedModule[] {
  const byNamespace = new Map<string, OwnedModule>();
  for (const entry of [
    ...flatten([coreModule, wysiwygModule], "the kernel"),
    ...extensions.flatMap(({ name, graphql }) =>
      flatten(graphql?.modules ?? [], `extension "${name}"`),
    ),
  ]) {
    const twin = byNamespace.get(entry.module.namespace);
    if (twin && twin.module !== entry.module) {
      throw new UserError(`${entry.label} has the namespace of ${twin.label}. Rename one of them.`);
    }
    byNamespace.set(entry.module.namespace, twin ?? entry);
  }

  const ordered = new Set<OwnedModule>();
  function visit(entry: OwnedModule, trail: OwnedModule[]): void {
    if (ordered.has(entry)) return;
    if (trail.includes(entry)) {
      const circle = [...trail.slice(trail.indexOf(entry)), entry].map(({ label }) => label);
      throw new UserError(
        `${circle.join("\n  depends on ")}.\nRemove one of these dependencies to break the circle.`,
      );
    }
    for (const namespace of entry.module.dependencies ?? []) {
      const dependency = byNamespace.get(namespace);
      if (!dependency) {
        throw new UserError(
          `${entry.label} depends on "${namespace}", which no extension provides. Add the extension ` +
            `that does, or depend on one of: ${[...byNamespace.keys()].join(", ")}.`,
        );
      }
      visit(dependency, [...trail, entry]);
    }
    ordered.add(entry);
  }
  for (const entry of byNamespace.values()) visit(entry, []);
  return [...ordered];
}
