import { useSyncExternalStore } from "react";

const never = () => (): void => {};

/** False on the server, and while the browser takes the server's page over. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
