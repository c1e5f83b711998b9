import { useMemo } from "react";

/** The same object for as long as its JSON is the same, so that what is memoised on it can rest. */
export default function useUnchanged<Data>(data: Data): Data {
  const json = import.meta.env.SSR ? "" : JSON.stringify(data);
  // oxlint-disable-next-line react/exhaustive-deps -- the JSON stands for the data
  return useMemo(() => data, [json]);
}
