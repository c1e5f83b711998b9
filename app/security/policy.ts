import { createContext } from "react-router";
import type { Project } from "../extension/define-config";
import { UserError } from "../extension/user-error";

export const POLICY_HEADER = "content-security-policy";

const DEFAULTS = {
  defaultSrc: ["'self'"],
  scriptSrc: ["'self'"],
  // Page Builder's format is made of style attributes and style elements.
  styleSrc: ["'self'", "'unsafe-inline'"],
  // Merchants' content shows pictures and videos from anywhere.
  imgSrc: ["*", "data:", "blob:"],
  mediaSrc: ["*"],
  fontSrc: ["'self'", "data:"],
  connectSrc: ["'self'"],
  frameSrc: ["'self'"],
  workerSrc: ["'self'"],
  frameAncestors: ["'self'"],
  baseUri: ["'none'"],
  objectSrc: ["'none'"],
};

/** Sources to allow beside the defaults, such as `{ scriptSrc: ["https://stats.example"] }`. */
export interface ContentSecurityPolicy {
  directives?: Partial<Record<keyof typeof DEFAULTS, string[]>>;
}

/** The header for a document whose inline scripts carry this nonce. */
export type PolicyFor = (nonce: string) => string;

export const policyContext = createContext<PolicyFor>();

const SOURCE = /^('[\w+/=-]+'|[\w*][\w*.:/@%~+=-]*)$/;
const KEYWORD = /^(self|none|unsafe-[a-z]+|sha\d+-.*)$/;

function checked(owner: string, name: string, sources: unknown): string[] {
  const place = `${owner}: contentSecurityPolicy.directives.${name}`;
  if (!Object.hasOwn(DEFAULTS, name))
    throw new UserError(`${place} is none of ${Object.keys(DEFAULTS).join(", ")}.`);
  if (!Array.isArray(sources)) throw new UserError(`${place} must be a list of sources.`);
  for (const source of sources) {
    if (!SOURCE.test(source) || KEYWORD.test(source)) {
      throw new UserError(
        `${place} has ${JSON.stringify(source)}. A source is one origin, or a keyword in single quotes.`,
      );
    }
    if (name === "scriptSrc" && /^'(unsafe-inline|strict-dynamic)'$/i.test(source))
      throw new UserError(`${place} can't have ${source}. Give the script's 'sha256-…' instead.`);
  }
  return sources;
}

export function createPolicy(project: Project, own: ContentSecurityPolicy): PolicyFor {
  const additions = [
    { owner: "Devanture", policy: own },
    ...project.extensions.map(({ name, contentSecurityPolicy: policy }) => ({
      owner: `Extension "${name}"`,
      policy,
    })),
    { owner: "front-commerce.config.ts", policy: project.contentSecurityPolicy },
  ];
  const directives = new Map(Object.entries(DEFAULTS));
  for (const { owner, policy } of additions) {
    for (const [name, given] of Object.entries(policy?.directives ?? {})) {
      const sources = [
        ...new Set([...(directives.get(name) ?? []), ...checked(owner, name, given)]),
      ];
      directives.set(
        name,
        sources.length > 1 ? sources.filter((one) => one !== "'none'") : sources,
      );
    }
  }
  const spell = ([name, sources]: [string, string[]]): string =>
    [name.replace(/[A-Z]/, "-$&").toLowerCase(), ...sources].join(" ");
  const scripts = spell(["scriptSrc", directives.get("scriptSrc") ?? []]);
  directives.delete("scriptSrc");
  const others = [...directives].map(spell).join("; ");
  return (nonce) => `${others}; ${scripts} 'nonce-${nonce}'`;
}
