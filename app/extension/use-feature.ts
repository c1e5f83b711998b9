import type { ElementType } from "react";
import features from "virtual:devanture/features";

const NONE = {};

/** The components that extensions registered for a feature, by slot. An emptied slot renders nothing. */
export function useExtensionComponentMap(name: string): Partial<Record<string, ElementType>> {
  return features[name]?.components ?? NONE;
}

export function useFeatureConfig(name: string): Record<string, unknown> {
  return features[name]?.config ?? NONE;
}
