import { createHash } from "node:crypto";
import type { FrontCommerceApp } from "devanture/core";
import type { FormValues } from "theme/components/forms/formValues";
import { savedAddress } from "theme/modules/Address/addressInput";
import type { CountryFragment, SavedAddressFragment } from "~/graphql/graphql";

declare module "devanture/types" {
  interface SessionData {
    /** An address form that was sent after its login had ended. */
    unsavedAddress: { id: string; values: FormValues; sentAt: number };
  }
}

const UNSAVED_LIFE_MS = 2 * 60 * 60 * 1000;
const MAX_UNSAVED_LENGTH = 10_000;

/** What the form sends for a saved address when nothing is changed. */
export function addressValues(
  saved: SavedAddressFragment,
  countries: CountryFragment[],
): FormValues {
  const address = savedAddress(saved.address);
  const regions = countries.find(({ code }) => code === address.country)?.regions;
  const region = regions?.find(({ name }) => name === address.region)?.code ?? address.region;
  const fields = Object.entries({ ...address, region }).map(([part, text]): [string, string] => [
    `address.${part}`,
    text ?? "",
  ]);
  return { ...Object.fromEntries(fields), isDefault: saved.isDefault ? "on" : "" };
}

/** The form carries this, since a login that has ended no longer says whose it was. */
export function ownerOf({ email }: { email: string }): string {
  return createHash("sha256").update(email).digest("base64url");
}

export async function keepUnsavedAddress(
  { user }: FrontCommerceApp,
  id: string,
  values: FormValues,
): Promise<void> {
  if (!values.owner || JSON.stringify([id, values]).length > MAX_UNSAVED_LENGTH) return;
  await user.session.set("unsavedAddress", { id, values, sentAt: Date.now() });
}

/** Only for the customer who typed it. */
export async function findUnsavedAddress(
  { user }: FrontCommerceApp,
  id: string,
  owner: string,
): Promise<FormValues | undefined> {
  const unsaved = await user.session.get("unsavedAddress");
  if (unsaved?.id !== id || unsaved.values.owner !== owner) return undefined;
  return Date.now() - unsaved.sentAt < UNSAVED_LIFE_MS ? unsaved.values : undefined;
}

export async function forgetUnsavedAddress({ user }: FrontCommerceApp): Promise<void> {
  if (await user.session.get("unsavedAddress")) await user.session.set("unsavedAddress", undefined);
}
