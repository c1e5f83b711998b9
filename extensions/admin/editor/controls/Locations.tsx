import { parseJson } from "devanture/page-builder/format";
import type { ReactNode } from "react";
import { Field } from "../../ui/Field";
import type { ControlProps } from "./control-props";

type Location = Record<string, unknown>;

const TEXTS = {
  location_name: "Name",
  address: "Street",
  city: "City",
  state: "State or region",
  zipcode: "Postcode",
  country: "Country",
  phone: "Phone",
  comment: "Comment",
};

const DEGREES = [
  ["latitude", "Latitude", 90],
  ["longitude", "Longitude", 180],
] as const;

const textOf = (value: unknown): string => (typeof value === "object" ? "" : String(value ?? ""));

/** Its value is a map's `data-locations`. Keys that it has no field for are kept. */
export default function Locations({ value, commit }: ControlProps): ReactNode {
  const saved = parseJson(value);
  const locations: Location[] = Array.isArray(saved) ? saved.map(Object) : [];
  const save = (all: Location[]): string => commit(JSON.stringify(all));

  function fieldsOf(location: Location, index: number): ReactNode {
    const position: Location = Object(location.position);
    const change = (patch: Location): string =>
      save(locations.with(index, { ...location, ...patch }));
    return (
      <details key={index} className="editor-location" open={index === locations.length - 1}>
        <summary>{textOf(location.location_name) || `Location ${index + 1}`}</summary>
        {Object.entries(TEXTS).map(([key, label]) => (
          <Field
            key={key}
            label={label}
            value={textOf(location[key])}
            onChange={({ target }) => change({ [key]: target.value })}
          />
        ))}
        {DEGREES.map(([key, label, limit]) => (
          <Field
            key={key}
            label={label}
            inputMode="decimal"
            value={textOf(position[key])}
            error={
              Math.abs(Number(textOf(position[key]) || NaN)) <= limit
                ? null
                : `Give a number from -${limit} to ${limit}.`
            }
            onChange={({ target }) =>
              change({ position: { ...position, [key]: target.value.replace(",", ".") } })
            }
          />
        ))}
        <button
          type="button"
          className="admin-button admin-button--danger"
          onClick={() => save(locations.toSpliced(index, 1))}
        >
          Remove this location
        </button>
      </details>
    );
  }

  const blank = {
    location_name: "",
    position: { latitude: "", longitude: "" },
    record_id: locations.length,
  };
  return (
    <>
      {locations.map(fieldsOf)}
      <button type="button" className="admin-button" onClick={() => save([...locations, blank])}>
        Add a location
      </button>
    </>
  );
}
