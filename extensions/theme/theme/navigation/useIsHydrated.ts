import { useSyncExternalStore } from "react";

const never = () => () => {};

/** False on the server and until the page's script has taken over. */
export default function useIsHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
