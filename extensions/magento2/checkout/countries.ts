import type { Address, CountryRules } from "devanture/commerce";
import { z } from "zod";
import { label, listOf } from "../client/fields";
import { Operation } from "../client/operation";
import type { Kept } from "../store/kept";
import type { StoreView } from "../store/store-view";

// Magento's defaults, since its API doesn't give these settings.
const POSTCODE_OPTIONAL = new Set(["HK", "IE", "MO", "PA"]);
const REGION_OPTIONAL = new Set(["AT", "DE", "FI", "FR"]);

const region = z.object({ id: z.number(), code: z.string(), name: label });
const country = z.object({ id: z.string(), available_regions: listOf(region) });

export type Region = z.output<typeof region>;

export const COUNTRIES = new Operation({
  text: `query Countries { countries { id available_regions { id code name } } }`,
  data: z.object({ countries: listOf(country) }).transform(({ countries }) => countries),
  isPublic: true,
});

/** The countries that a store view allows, and Magento's ids for their regions. */
export class Countries {
  readonly #view: StoreView;
  readonly #kept: Kept<z.output<typeof country>[]>;

  constructor(view: StoreView) {
    this.#view = view;
    this.#kept = view.keep({ madeFrom: ["store"] });
  }

  async rules(): Promise<CountryRules[]> {
    return (await this.#all()).map(({ id, available_regions: regions }) => {
      const rules = { code: id, phoneRequired: true, postcodeRequired: !POSTCODE_OPTIONAL.has(id) };
      if (regions.length === 0 || REGION_OPTIONAL.has(id)) return rules;
      return {
        ...rules,
        regionRequired: true,
        regions: regions.map(({ code, name }) => ({ code, name })),
      };
    });
  }

  async regions(code: string): Promise<Region[]> {
    return (await this.#all()).find(({ id }) => id === code)?.available_regions ?? [];
  }

  /** Where Magento requires a region, its first one. */
  async anyRegion(code: string): Promise<Region | undefined> {
    return REGION_OPTIONAL.has(code) ? undefined : (await this.regions(code))[0];
  }

  /** By its code or its name. */
  async regionOf(place: Pick<Address, "country" | "region">): Promise<Region | undefined> {
    const wanted = place.region?.toLowerCase();
    const regions = await this.regions(place.country);
    return regions.find(({ code, name }) =>
      [code, name].some((text) => text.toLowerCase() === wanted),
    );
  }

  /** How an `Address` names a region that Magento gives by its id. */
  async regionText(
    country: string,
    id: number | null,
    text: string | null,
  ): Promise<string | null> {
    const found = (await this.regions(country)).find((each) => each.id === id);
    return (REGION_OPTIONAL.has(country) ? found?.name : found?.code) ?? text;
  }

  #all(): Promise<z.output<typeof country>[]> {
    return this.#kept.get("", () => this.#view.client.run(COUNTRIES));
  }
}
