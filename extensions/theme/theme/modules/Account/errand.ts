const NAMES = new Set(["returnTo", "wish", "wishOptions"]);

/** The parameters that say what a shopper came to do, which last until they are logged in. */
export default function errandOf(search: URLSearchParams): URLSearchParams {
  return new URLSearchParams([...search].filter(([name]) => NAMES.has(name)));
}
