import type * as Router from "react-router";

declare const body: unique symbol;

/** A response that remembers the type of its JSON. */
export interface TypedResponse<Data = unknown> extends Response {
  readonly [body]?: Data;
}

/** What is left of a value after `JSON.stringify`. */
type Json<Value> = Value extends { toJSON(): infer Result }
  ? Result
  : Value extends object
    ? { [Key in keyof Value]: Json<Value[Key]> }
    : Value;

type Unwrap<Result> =
  Result extends Router.UNSAFE_DataWithResponseInit<infer Data>
    ? Data
    : Result extends Response
      ? typeof body extends keyof Result
        ? Json<Exclude<Result[typeof body], undefined>>
        : never
      : Result;

/** The data that a component gets from a loader or an action, through `json` and `defer` too. */
export type SerializeFrom<Source> = Source extends (...args: never[]) => infer Result
  ? Unwrap<Awaited<Result>>
  : Source;

export type MetaDescriptor = Router.MetaDescriptor;

export interface MetaArgs<Loader = unknown> extends Omit<Router.MetaArgs, "data" | "loaderData"> {
  data: SerializeFrom<Loader> | undefined;
}

export type MetaFunction<Loader = unknown> = (
  args: MetaArgs<Loader>,
) => MetaDescriptor[] | undefined;
