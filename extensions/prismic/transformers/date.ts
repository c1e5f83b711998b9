import { asDate, type DateField, type TimestampField } from "@prismicio/client";
import type { FieldTransformer } from "./field-transformer";

/** A Date or Timestamp field as a `Date`. A day is its midnight in UTC. */
export class DateTransformer implements FieldTransformer {
  transform(value: DateField | TimestampField | undefined): Date | null {
    return asDate(value);
  }
}
