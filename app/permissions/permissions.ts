export interface PermissionOptions {
  /** The higher wins, and at the same priority the last one set. 0 by default. */
  priority?: number;
  /** Keeps the permission, its name included, out of everything sent to the browser. */
  serverOnly?: boolean;
}

/** What one request's user may do. */
export class Permissions {
  #values = new Map<string, { allowed: boolean; priority: number }>();
  // Apart from the values, so that overriding a permission can't publish it by accident.
  #serverOnly = new Set<string>();

  addPermission(name: string, allowed: boolean, options: PermissionOptions = {}): void {
    const { priority = 0, serverOnly = false } = options;
    if (serverOnly) this.#serverOnly.add(name);
    if (priority >= (this.#values.get(name)?.priority ?? -Infinity)) {
      // Only `true` grants: a promise that nobody awaited, or the string "false", must not.
      this.#values.set(name, { allowed: allowed === true, priority });
    }
  }

  addPermissions(permissions: Record<string, boolean>, options?: PermissionOptions): void {
    for (const [name, allowed] of Object.entries(permissions)) {
      this.addPermission(name, allowed, options);
    }
  }

  /** False for a permission that nobody registered. */
  isAllowedTo(name: string): boolean {
    return this.#values.get(name)?.allowed ?? false;
  }

  /** The names of all that is allowed, in the order in which they were first set. */
  granted(): string[] {
    const names: string[] = [];
    for (const [name, { allowed }] of this.#values) if (allowed) names.push(name);
    return names;
  }

  /** The granted permissions that the browser may know of. */
  toPublic(): Record<string, boolean> {
    const names = this.granted().filter((name) => !this.#serverOnly.has(name));
    return Object.fromEntries(names.toSorted().map((name) => [name, true]));
  }
}
