import { parseJson } from "../master-format/parts";

// `conditions_encoded` is JSON, with stand-ins for the characters that a directive cannot hold.

const SUBSTITUTES: Record<string, string> = {
  "^[": "{",
  "^]": "}",
  "^(": "<",
  "^)": ">",
  "&lt;": "<",
  "&gt;": ">",
  "`": '"',
  "|": "\\",
};

const STAND_INS: Record<string, string> = { "{": "^[", "}": "^]", '"': "`", "\\": "|" };

/** Undefined when it is malformed. */
export function parseConditions(encoded: string): unknown {
  return parseJson(
    encoded.replace(/\^[[\]()]|&[lg]t;|[`|]/g, (found) => SUBSTITUTES[found] ?? found),
  );
}

export function encodeConditions(rules: object): string {
  // In a value, these would be read as stand-ins.
  const json = JSON.stringify(rules).replace(
    /[`|^&]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return json.replace(/[{}"\\]/g, (found) => STAND_INS[found] ?? found);
}
