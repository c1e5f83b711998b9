import { useSyncExternalStore, type ComponentType } from "react";
import type { CartFragment } from "~/graphql/graphql";

export interface CartFailure {
  /** Of the form that was refused. */
  intent?: string;
  /** Absent when no answer came. */
  message?: string;
}

/** All that every page knows of the cart. The code that changes it loads on demand. */
export interface CartState {
  /** With the changes that are under way. Undefined until it has been asked for. */
  cart?: CartFragment;
  isSaving?: boolean;
  failure?: CartFailure;
  /** The mini-cart is wanted, and its code is still on its way. */
  isOpening?: boolean;
  /** The mini-cart, while it is open. */
  Drawer?: ComponentType;
}

const ON_SERVER: CartState = {};
const listeners = new Set<() => void>();
let state = ON_SERVER;

export function setCartState(change: CartState): void {
  state = { ...state, ...change };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useCartState(): CartState {
  return useSyncExternalStore(
    subscribe,
    () => state,
    () => ON_SERVER,
  );
}
