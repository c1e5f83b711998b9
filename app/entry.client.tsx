import { startTransition } from "react";
import { hydrateRoot } from "react-dom/client";
import { BrowserRoot } from "./browser/BrowserRoot";
import { createBrowserApp } from "./browser/create-router";
import { HandoffProvider, readHandoffJson, type Handoff } from "./browser/handoff";

const json = readHandoffJson();
const { data, ...page }: Handoff = JSON.parse(json);

const translating = fetch(data.messagesUrl).then((response) => response.json());

void Promise.all([createBrowserApp(page), translating]).then(([app, messages]) => {
  startTransition(() => {
    hydrateRoot(
      document,
      <HandoffProvider data={{ ...data, messages }} json={json}>
        <BrowserRoot {...app} />
      </HandoffProvider>,
    );
  });
});
