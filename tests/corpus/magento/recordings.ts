import { readFileSync } from "node:fs";
import path from "node:path";
import { buildClientSchema, type GraphQLSchema } from "graphql";
import { sharedData } from "../../support/requirements";

export const VERSIONS = ["2.4.6", "2.4.8"] as const;
export type Version = (typeof VERSIONS)[number];

export const readShared = (name: string) => readFileSync(path.join(sharedData, name), "utf8");

const readJson = (name: string) => JSON.parse(readShared(`magento-graphql/${name}.json`));

/** The exchanges that were recorded from a Luma store. */
export const recorded = (name: string) => readJson(`recorded/${name}`);

export const recordedData = (name: string) => recorded(name).at(-1).response.data;

export const venia = (name: string) => readJson(`venia/${name}`).data;

const schemas = new Map<Version, GraphQLSchema>();

export function schemaOf(version: Version) {
  if (!schemas.has(version))
    schemas.set(version, buildClientSchema(readJson(`introspection-${version}`)));
  return schemas.get(version)!;
}
