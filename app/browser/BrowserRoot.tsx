import { useEffect, useLayoutEffect, useState, type ReactNode } from "react";
import { UNSAFE_FrameworkContext as FrameworkContext } from "react-router";
import { RouterProvider } from "react-router/dom";
import { PreloaderContext } from "../preload/use-preload";
import type { BrowserApp } from "./create-router";

export function BrowserRoot({ router, preloader, framework: first }: BrowserApp): ReactNode {
  const [framework, setFramework] = useState(first);

  // Client loaders that run on hydration must not change the page before React has taken it over.
  useLayoutEffect(() => void router.initialize(), [router]);

  // For styles and tests that must know when the page has come alive.
  useEffect(() => document.documentElement.setAttribute("data-hydrated", ""), []);

  useEffect(() => {
    // In development, styles come with the page first and from Vite afterwards, which reloads them.
    // oxlint-disable-next-line react/set-state-in-effect -- it must follow hydration
    if (import.meta.env.DEV) setFramework({ ...first, criticalCss: undefined });
  }, [first]);

  // The same shape as <ServerRouter>, empty sibling included, or `useId` would differ.
  return (
    <>
      <FrameworkContext value={framework}>
        <PreloaderContext value={preloader}>
          <RouterProvider router={router} />
        </PreloaderContext>
      </FrameworkContext>
      <></>
    </>
  );
}
