import type { HtmlElement } from "devanture/wysiwyg";
import { z } from "zod";
import { parseJson } from "../master-format/parts";
import { ContentType } from "./ContentType";

export interface MapLocation {
  name: string;
  latitude: number;
  longitude: number;
  /** On one line. */
  address: string;
  phone: string;
  comment: string;
}

const text = z.union([z.string(), z.number().transform(String)]).catch("");

const degrees = (limit: number): z.ZodType<number> =>
  text.transform(Number.parseFloat).pipe(z.number().min(-limit).max(limit));

const locationSchema = z.object({
  position: z.object({ latitude: degrees(90), longitude: degrees(180) }),
  location_name: text,
  address: text,
  city: text,
  state: text,
  zipcode: text,
  country: text,
  phone: text,
  comment: text,
});

function toLocation(saved: unknown): MapLocation[] {
  const { data } = locationSchema.safeParse(saved);
  if (!data) return [];
  const { position, location_name: name, phone, comment } = data;
  const lines = [data.address, data.city, data.state, data.zipcode, data.country];
  return [{ ...position, name, address: lines.filter(Boolean).join(", "), phone, comment }];
}

export class LocationMap extends ContentType {
  name = "map";

  override extractData(node: HtmlElement): { locations: MapLocation[] } {
    const saved = parseJson(this.findAttributeValue(node, "data-locations", "[]"));
    return { locations: Array.isArray(saved) ? saved.flatMap(toLocation) : [] };
  }
}
