import { createContext, use, useMemo, type ReactNode } from "react";

export interface PermissionChecks {
  isAllowedTo: (name: string) => boolean;
}

const PermissionsContext = createContext<PermissionChecks>({ isAllowedTo: () => false });

export interface PermissionsProviderProps {
  permissions: Record<string, boolean> | undefined;
  children?: ReactNode;
}

/** Every page is already inside one. Use your own to test a component. */
export function PermissionsProvider({
  permissions,
  children,
}: PermissionsProviderProps): ReactNode {
  // Each navigation brings them in a new object, and all that reads them would render again.
  const json = JSON.stringify(permissions ?? {});
  const checks = useMemo(() => {
    const allowed: Record<string, unknown> = JSON.parse(json);
    return { isAllowedTo: (name: string) => allowed[name] === true };
  }, [json]);
  return <PermissionsContext value={checks}>{children}</PermissionsContext>;
}

export function usePermissions(): PermissionChecks {
  return use(PermissionsContext);
}

export interface RestrictedProps {
  to: string;
  fallback?: ReactNode;
  children?: ReactNode;
}

/** Hides what the user may not do. It guards no data: check on the server too. */
export function Restricted({ to, fallback = null, children }: RestrictedProps): ReactNode {
  return usePermissions().isAllowedTo(to) ? children : fallback;
}
