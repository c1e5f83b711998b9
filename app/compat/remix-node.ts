// `@remix-run/node`, as Remix 2 had it.
import { data, type UNSAFE_DataWithResponseInit as DataWithInit } from "react-router";
import type { TypedResponse } from "./remix-types";

export {
  createFileSessionStorage,
  createReadableStreamFromReadable,
  writeReadableStreamToWritable,
} from "@react-router/node";
export {
  createCookie,
  createCookieSessionStorage,
  createMemorySessionStorage,
  createSession,
  createSessionStorage,
  data,
  isCookie,
  isSession,
  redirect,
  redirectDocument,
  replace,
} from "react-router";
export type {
  ActionFunction,
  ActionFunctionArgs,
  Cookie,
  ErrorResponse,
  HeadersArgs,
  HeadersFunction,
  LinkDescriptor,
  LinksFunction,
  LoaderFunction,
  LoaderFunctionArgs,
  LoaderFunctionArgs as DataFunctionArgs,
  RouterContextProvider as AppLoadContext,
  Session,
  SessionStorage,
} from "react-router";
export type {
  MetaArgs,
  MetaDescriptor,
  MetaFunction,
  SerializeFrom,
  TypedResponse,
} from "./remix-types";

const initOf = (init: number | ResponseInit): ResponseInit =>
  typeof init === "number" ? { status: init } : init;

export function json<Data>(value: Data, init: number | ResponseInit = {}): TypedResponse<Data> {
  return Response.json(value ?? null, initOf(init));
}

/** Any promise in a loader's data streams, so this only carries the status and headers. */
export function defer<Data extends Record<string, unknown>>(
  value: Data,
  init: number | ResponseInit = {},
): DataWithInit<Data> {
  return data(value, initOf(init));
}
