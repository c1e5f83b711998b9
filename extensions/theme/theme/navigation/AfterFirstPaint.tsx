import { useDeferredValue, type ReactNode } from "react";
import { NavigationType, useNavigationType } from "react-router";

/**
 * For what is below the fold: after a click, the top of the page is painted without it. A first
 * load and Back have it at once, since they may start scrolled.
 */
export default function AfterFirstPaint({ children }: { children: ReactNode }): ReactNode {
  const isDue = useDeferredValue(true, useNavigationType() !== NavigationType.Push);
  return isDue && children;
}
