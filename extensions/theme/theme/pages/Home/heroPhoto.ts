/** How the hero shows its product at this position: one is large, and the others small. */
export default function heroPhoto(index: number): { format: string; sizes: string } {
  return index === 0
    ? { format: "product", sizes: "(min-width: 60rem) 420px, 56vw" }
    : { format: "card", sizes: "(min-width: 60rem) 210px, 28vw" };
}
