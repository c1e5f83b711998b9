import { expect, test } from "vitest";
import { Permissions } from "./permissions";

test("refuses what nobody registered", () => {
  for (const name of ["unknown", "constructor", "__proto__"]) {
    expect(new Permissions().isAllowedTo(name)).toBe(false);
  }
});

test("lets the higher priority win, and at the same one the last writer", () => {
  const permissions = new Permissions();
  permissions.addPermission("ranked", true, { priority: 10 });
  permissions.addPermissions({ ranked: false, tied: true });
  permissions.addPermission("tied", false);
  expect(permissions.isAllowedTo("ranked")).toBe(true);
  expect(permissions.isAllowedTo("tied")).toBe(false);
});

test("keeps a server-only permission private when another extension overrides it", () => {
  const permissions = new Permissions();
  permissions.addPermission("admin", false, { serverOnly: true });
  permissions.addPermissions({ admin: true, open: true, closed: false }, { priority: 1 });
  expect(permissions.isAllowedTo("admin")).toBe(true);
  expect(permissions.toPublic()).toEqual({ open: true });
});

test("grants nothing for a promise that was not awaited", () => {
  const permissions = new Permissions();
  permissions.addPermission("admin", Promise.resolve(false));
  expect(permissions.isAllowedTo("admin")).toBe(false);
});
