declare module "@front-commerce/types" {
  export interface DynamicRoutesCompositionList {
    note: "note";
    docs: "docs";
  }
}
