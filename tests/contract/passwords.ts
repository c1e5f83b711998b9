import { expect, test } from "vitest";
import type { Contract } from "./facts";
import { faults, PASSWORD, Shopper } from "./shopper";

const NEXT = "Battery staple 8";

export function passwordsContract({ facts }: Contract) {
  const guest = () => new Shopper(facts());

  test("answers a login or a reset alike, whether or not the address has an account", async () => {
    const known = (await guest().register()).email;
    const unknown = guest().email;
    const failed = await guest().logIn(known, NEXT);
    expect(faults(failed)).toEqual(["LOGIN_FAILED"]);
    expect(await guest().logIn(unknown, NEXT)).toEqual(failed);
    for (const email of [known, unknown]) {
      expect(await guest().mutate("requestPasswordReset", { email })).toEqual({ errors: [] });
    }
  });

  test("ends the other sessions, and their view of orders, at a password change", async () => {
    const here = await guest().register();
    const there = guest();
    await there.logIn(here.email);
    const { id } = await there.buy({ sku: facts().simple.sku });
    const change = (currentPassword: string) =>
      here.changeAccount("changePassword", { currentPassword, newPassword: NEXT });

    expect(faults(await change("not the password"))).toEqual(["WRONG_PASSWORD currentPassword"]);
    expect((await change(PASSWORD)).customer.email).toBe(here.email);
    expect(await there.order(id)).toBeNull();
    expect(await there.customer()).toBeNull();
    expect(faults(await there.logIn(here.email))).toEqual(["LOGIN_FAILED"]);
    expect(faults(await there.logIn(here.email, NEXT))).toEqual([]);
  });

  test("resets a password by a link that works once", async () => {
    const former = await guest().register();
    const { email } = former;
    await guest().mutate("requestPasswordReset", { email });
    const token = await facts().resetToken(email);
    const reset = (changes = {}) =>
      guest().changeAccount("resetPassword", { token, email, password: NEXT, ...changes });

    expect(faults(await reset({ token: `${token}0` }))).toEqual(["RESET_LINK_INVALID"]);
    expect(faults(await reset({ password: "short" }))).toEqual(["WEAK_PASSWORD password"]);
    expect((await reset()).customer.email).toBe(email);
    expect(faults(await reset())).toEqual(["RESET_LINK_INVALID"]);
    expect(await former.customer()).toBeNull();
    expect(faults(await guest().logIn(email, NEXT))).toEqual([]);
  });
}
