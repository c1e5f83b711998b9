import { useEffect } from "react";
import { useSelectedId } from "../puck-state";

/** A new item is drawn a moment after it is selected. */
const PATIENCE_MS = 1500;

function isInView(element: Element): boolean {
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  const isSlide = element.matches('[data-content-type="slide"]');
  return !isSlide && bottom > 0 && top < clientHeight - 40 && right > 0 && left < clientWidth;
}

/** Scrolls the canvas, and any slider in it, to the selected item. */
export function useReveal(canvas: Document | undefined): void {
  const id = useSelectedId();
  useEffect(() => {
    if (!canvas || !id) return undefined;
    function reveal(): void {
      const element = canvas?.querySelector(`[data-puck-component="${id}"]:not([aria-busy])`);
      if (!element) return;
      observer.disconnect();
      if (!isInView(element)) element.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
    const observer = new MutationObserver(reveal);
    observer.observe(canvas.body, { subtree: true, attributeFilter: ["data-puck-component"] });
    const timer = setTimeout(() => observer.disconnect(), PATIENCE_MS);
    reveal();
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  }, [canvas, id]);
}
