export interface FeatureDefinition {
  ui?: {
    /** By slot, the file whose default export fills it, or null to leave it empty. */
    componentsMap?: Record<string, URL | null>;
  };
  /** JSON values that components read with `useFeatureConfig`. They reach the browser. */
  config?: Record<string, unknown>;
}

export interface FeatureHooks {
  /** Registrations of one name merge, and the later extension wins. */
  registerFeature(name: string, feature: FeatureDefinition): void;
}
