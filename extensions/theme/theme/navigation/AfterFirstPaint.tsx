import { startTransition, useEffect, useState, type ReactNode } from "react";
import { NavigationType, useLocation, useNavigationType } from "react-router";

interface AfterFirstPaintProps {
  /** It follows the others, so they don't wait for it, nor for any code that it loads. */
  last?: boolean;
  /** Stands in meanwhile. */
  fallback?: ReactNode;
  children: ReactNode;
}

/**
 * After a click, the page is first painted without this, so nothing shown may have to move for it.
 * A first load, Back and a link to an anchor have it at once, since they may start scrolled.
 */
export default function AfterFirstPaint(props: AfterFirstPaintProps): ReactNode {
  const { last, fallback, children } = props;
  const { hash } = useLocation();
  const startsAtTop = useNavigationType() === NavigationType.Push && !hash;
  const [stepsLeft, setStepsLeft] = useState(!startsAtTop ? 0 : last ? 2 : 1);
  useEffect(() => {
    if (stepsLeft > 0) startTransition(() => setStepsLeft(stepsLeft - 1));
  }, [stepsLeft]);
  return stepsLeft > 0 ? fallback : children;
}
