import { useHref, useLocation, useNavigation } from "react-router";

/**
 * The query string that this page has, or is about to have. Controls that read it answer a click at
 * once, and a second click builds on the first even while that one is loading.
 */
export default function useUpcomingSearch(): URLSearchParams {
  const current = useLocation();
  const { location: next } = useNavigation();
  const here = useHref(current.pathname);
  // The router gives a pending location with the shop's base path, and the current one without.
  const staying = next && (next.pathname === here || next.pathname === current.pathname);
  return new URLSearchParams(staying ? next.search : current.search);
}
