import { startTransition } from "react";
import { hydrateRoot } from "react-dom/client";
import { BrowserRoot } from "./browser/BrowserRoot";
import { createBrowserApp } from "./browser/create-router";
import { HandoffProvider, readHandoffJson, type Handoff } from "./browser/handoff";

const json = readHandoffJson();
const { data, target }: Handoff = JSON.parse(json);

void createBrowserApp(target).then((app) => {
  startTransition(() => {
    hydrateRoot(
      document,
      <HandoffProvider data={data} json={json}>
        <BrowserRoot {...app} />
      </HandoffProvider>,
    );
  });
});
