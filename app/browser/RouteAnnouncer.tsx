import { useEffect, useRef, type CSSProperties, type ReactNode } from "react";
import { useLocation } from "react-router";

const UNSEEN: CSSProperties = {
  position: "fixed",
  top: 0,
  width: 1,
  height: 1,
  overflow: "hidden",
  clipPath: "inset(50%)",
};

/** Does for a client navigation what a page load does: it says the title, and resets the focus. */
export function RouteAnnouncer(): ReactNode {
  const { pathname, hash } = useLocation();
  const region = useRef<HTMLDivElement>(null);
  const announced = useRef(pathname);

  useEffect(() => {
    if (announced.current === pathname) return;
    announced.current = pathname;
    region.current?.replaceChildren(document.title);

    const main = document.querySelector("main") ?? document.body;
    const target = (hash && document.getElementById(hash.slice(1))) || main;
    if (document.activeElement?.matches("[autofocus], [data-keep-focus]")) return;
    if (target.tabIndex < 0) target.setAttribute("tabindex", "-1");
    target.focus({ preventScroll: true });
  }, [pathname, hash]);

  return (
    <div ref={region} aria-live="polite" aria-atomic="true" style={UNSEEN} data-announcer="" />
  );
}
