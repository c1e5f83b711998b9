import { createElement, lazy, type ComponentType, type ReactNode } from "react";
import { unguarded } from "./Guard";

/** A component that browsers fetch only for a page that has it. The server loads it as it starts. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let component: ComponentType<Props> = lazy(load);
  if (import.meta.env.SSR) void load().then((loaded) => (component = loaded.default));
  return unguarded((props: Props): ReactNode => createElement(component, props));
}
