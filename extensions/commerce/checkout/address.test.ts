import { expect, test } from "vitest";
import { Form } from "../shopper/form";
import { readAddress } from "./address";
import { addressLines } from "./address-lines";

const rules = { regions: [], regionRequired: false, postcodeRequired: true, phoneRequired: false };
const COUNTRIES = [
  { ...rules, code: "GB" },
  { ...rules, code: "IE", postcodeRequired: false },
  { ...rules, code: "CA", regionRequired: true, regions: [{ code: "QC", name: "Québec" }] },
];
const typed = { firstName: "Ada", lastName: "Byron", line1: "1 High St", city: "Leeds" };

function read(changes: object) {
  const form = new Form();
  const address = readAddress(form, "to", { ...typed, ...changes }, COUNTRIES);
  try {
    form.check();
    return address;
  } catch (refusal) {
    return refusal.problems.map(({ code, field }) => `${code} ${field}`);
  }
}

test("takes an address as people paste it", () => {
  const pasted = { firstName: " Zoe\u0301\u200b\n", line2: "\u00a0", city: "Le\0Mans" };
  expect(read({ ...pasted, country: "gb ", postcode: "ls1\u00a04ap" })).toMatchObject({
    firstName: "Zoé",
    line2: null,
    city: "Le Mans",
    postcode: "LS1 4AP",
    country: "GB",
  });
});

test("asks for what the country needs, and no more", () => {
  expect(read({ country: "IE" })).toMatchObject({ postcode: null });
  expect(read({ country: "CA" })).toEqual(["REQUIRED to.region", "REQUIRED to.postcode"]);
  expect(read({ country: "GB", postcode: "75001", phone: "none" })).toEqual([
    "INVALID_POSTCODE to.postcode",
    "INVALID to.phone",
  ]);
  expect(read({ country: "constructor" })).toEqual(["COUNTRY_UNAVAILABLE to.country"]);
});

test("finds a listed region by its code or its name", () => {
  const canada = { country: "CA", postcode: "H2X 1Y4" };
  expect(read({ ...canada, region: "quebec" })).toMatchObject({ region: "QC" });
  expect(read({ ...canada, region: "qc" })).toMatchObject({ region: "QC" });
  expect(read({ ...canada, region: "Texas" })).toEqual(["INVALID to.region"]);
});

test.each([
  [{ country: "GB", city: "Leeds", postcode: "LS1 4AP" }, ["Leeds LS1 4AP", "Royaume-Uni"]],
  [
    { country: "FR", city: "Pau", region: "Béarn", postcode: "64000" },
    ["64000 Pau, Béarn", "France"],
  ],
  [{ country: "QA", city: "Doha" }, ["Doha", "Qatar"]],
])("writes %j as its country does", (place, last) => {
  expect(addressLines({ ...typed, ...place }, "fr-FR")).toEqual([
    "Ada Byron",
    "1 High St",
    ...last,
  ]);
});
