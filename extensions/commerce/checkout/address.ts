import type { Form, Typed } from "../shopper/form";
import type { Address } from "./backend";
import { findRegion, type Country } from "./countries";

export type AddressInput = { [Name in keyof Address]?: Typed };

/** By country, a pattern for the postcode without its spaces, and an example. Others take any. */
const POSTCODES: Record<string, [RegExp, string]> = {
  AT: [/^\d{4}$/, "1010"],
  AU: [/^\d{4}$/, "2000"],
  BE: [/^\d{4}$/, "1000"],
  CA: [/^[A-Z]\d[A-Z]-?\d[A-Z]\d$/, "K1A 0B1"],
  CH: [/^\d{4}$/, "8001"],
  DE: [/^\d{5}$/, "10115"],
  ES: [/^\d{5}$/, "28001"],
  FR: [/^\d{5}$/, "75001"],
  GB: [/^([A-Z]{1,2}\d[A-Z\d]?\d[A-Z]{2}|BFPO\d+)$/, "SW1A 1AA"],
  IT: [/^\d{5}$/, "00118"],
  NL: [/^\d{4}[A-Z]{2}$/, "1012 AB"],
  US: [/^\d{5}(-?\d{4})?$/, "10001"],
};

/** Reports problems on `<at>.city` and so on. The result is fit for use once the form is checked. */
export function readAddress(
  form: Form,
  at: string,
  input: AddressInput,
  countries: Country[],
): Address {
  const field = (name: keyof Address): string => `${at}.${name}`;
  const required = (name: keyof Address): string => form.required(field(name), input[name]);
  const optional = (name: keyof Address, isRequired: boolean = false): string | null =>
    isRequired ? required(name) : form.optional(field(name), input[name]);

  const country = countries.find(({ code }) => code === input.country?.trim().toUpperCase());
  const address = {
    firstName: required("firstName"),
    lastName: required("lastName"),
    company: optional("company"),
    line1: required("line1"),
    line2: optional("line2"),
    city: required("city"),
    region: optional("region", country?.regionRequired),
    postcode: optional("postcode", country?.postcodeRequired)?.toUpperCase() ?? null,
    country: required("country").toUpperCase(),
    phone: optional("phone", country?.phoneRequired),
  };
  if (!country) form.report({ code: "COUNTRY_UNAVAILABLE", field: field("country") });

  const [pattern, example = ""] = (country && POSTCODES[country.code]) ?? [];
  if (pattern && address.postcode && !pattern.test(address.postcode.replaceAll(" ", ""))) {
    form.report({ code: "INVALID_POSTCODE", field: field("postcode"), example });
  }
  if (address.phone && (address.phone.match(/\p{Nd}/gu)?.length ?? 0) < 4) {
    form.report({ code: "INVALID", field: field("phone") });
  }
  if (!address.region || !country?.regions.length) return address;

  const region = findRegion(country, address.region) ?? null;
  if (!region) form.report({ code: "INVALID", field: field("region") });
  return { ...address, region };
}
