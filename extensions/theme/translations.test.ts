import { expect, test } from "vitest";
import en from "./translations/en.json";
import fr from "./translations/fr.json";

function argumentsByMessage(messages: Record<string, string>) {
  return Object.entries(messages).map(([id, text]) => [
    id,
    new Set(text.match(/(?<=\{)[a-z]\w*(?=[,}])/g)),
  ]);
}

test("French has every English message, with the same arguments", () => {
  expect(argumentsByMessage(fr)).toEqual(argumentsByMessage(en));
});
