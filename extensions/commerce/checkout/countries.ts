import type { GraphQLContext } from "devanture/graphql";
import { partOf } from "../shopper/backends";
import type { CountryRules } from "./backend";
import { countryName } from "./country-name";

export interface Country extends Required<CountryRules> {
  name: string;
}

const codes = (list: string): Set<string> => new Set(list.split(" "));

const WITH_REGIONS = codes("AU BR CA CN IN JP MX US");

/** They have no postcodes, or many of their addresses go without. */
const WITHOUT_POSTCODES = codes(
  "AE AG AO AW BF BI BJ BO BS BW BZ CD CF CG CI CK CM DJ DM ER FJ GA GD GH GM GQ GY HK IE JM KI " +
    "KM KP ML MO MR NR PA QA RW SB SC SL SR SS ST SY TD TG TK TL TO TV UG VU YE ZW",
);

/** Where the shop sells, by name. */
export async function countriesOf(context: GraphQLContext): Promise<Country[]> {
  const { locale } = context.config.shop;
  const countries = (await partOf(context, "Checkout").countries()).map((rules) => ({
    code: rules.code,
    name: countryName(rules.code, locale),
    regions: rules.regions ?? [],
    regionRequired: rules.regionRequired ?? WITH_REGIONS.has(rules.code),
    postcodeRequired: rules.postcodeRequired ?? !WITHOUT_POSTCODES.has(rules.code),
    phoneRequired: rules.phoneRequired ?? false,
  }));
  const { compare } = new Intl.Collator(locale);
  return countries.sort((a, b) => compare(a.name, b.name));
}

/** The code of the region that has this code or this name, whatever its case and accents. */
export function findRegion({ regions }: Country, typed: string): string | undefined {
  const { compare } = new Intl.Collator("en", { sensitivity: "base" });
  const isTyped = (text: string): boolean => compare(text, typed) === 0;
  return regions.find(({ code, name }) => isTyped(code) || isTyped(name))?.code;
}
