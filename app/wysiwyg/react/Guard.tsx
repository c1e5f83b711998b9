import { Component, Suspense, type ReactNode } from "react";
import type { WysiwygComponent } from "./contexts";

interface GuardProps {
  /** A new one gets a new try. */
  subject: unknown;
  fallback: ReactNode;
  children: ReactNode;
}

interface GuardState {
  subject: unknown;
  failed: boolean;
}

/** Shows the fallback in place of a component that throws. */
export class Guard extends Component<GuardProps, GuardState> {
  override state = { subject: this.props.subject, failed: false };

  static getDerivedStateFromError(): Partial<GuardState> {
    return { failed: true };
  }

  static getDerivedStateFromProps({ subject }: GuardProps, state: GuardState): GuardState | null {
    return subject === state.subject ? null : { subject, failed: false };
  }

  override render(): ReactNode {
    const { fallback, children } = this.props;
    // On the server, only Suspense stops an error.
    return this.state.failed ? fallback : <Suspense fallback={fallback}>{children}</Suspense>;
  }
}

const unguardedComponents = new WeakSet<WysiwygComponent>();

/**
 * For a component that copes with any content. It goes without a Suspense boundary, so a navigation
 * waits for the code that it loads, and the page does not shift afterwards.
 */
export function unguarded<T extends WysiwygComponent>(component: T): T {
  unguardedComponents.add(component);
  return component;
}

export const needsGuard = (component: WysiwygComponent): boolean =>
  !unguardedComponents.has(component);
