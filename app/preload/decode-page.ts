import { UNSAFE_decodeViaTurboStream as decode } from "react-router";
import { TARGET_HEADER, decodeTarget, type Target } from "../dynamic-routes/target";
import { isFromOtherBuild } from "./headers";

export interface DecodedPage {
  /** Only a friendly URL has one. */
  target: Target | undefined;
  /** By route id. */
  results: Record<string, { data?: unknown } | undefined>;
}

/** Gives nothing for a redirect, an error, or data that this page's code may not understand. */
export async function decodePage(response: Response): Promise<DecodedPage | undefined> {
  if (response.status !== 200 || !response.body || isFromOtherBuild(response)) return undefined;
  const { value, done } = await decode(response.body, window);
  const results: DecodedPage["results"] = Object(value);
  // What streams may fail later, and the page deals with that when it is shown.
  const late = Object.values(results).flatMap((result) => Object.values(Object(result?.data)));
  void Promise.allSettled([done, ...late]);
  const header = response.headers.get(TARGET_HEADER);
  return { target: header ? decodeTarget(header) : undefined, results };
}
