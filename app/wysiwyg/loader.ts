import { UserError } from "../extension/user-error";
import type { GraphQLContext } from "../graphql/module";
import { assemble, type Assembled } from "./assemble";
import { policyOf } from "./policy";
import type { UrlPolicy } from "./sanitise/urls";
import { warnOnce } from "./warn-once";
import type { Shortcode, WysiwygDialect, WysiwygType } from "./wysiwyg-type";

export interface WysiwygContent extends Assembled {
  __typename: string;
  raw: string;
}

type Context = Pick<GraphQLContext, "config" | "services">;

/** It lasts for one request, so modules register with it in their `contextEnhancer`. */
export class WysiwygLoader {
  readonly #context: Context;
  readonly #types = new Map<string, WysiwygType>();
  readonly #nodeTypes = new Map<string, string>();
  #defaultType = "DefaultWysiwyg";
  #policy: UrlPolicy | undefined;

  constructor(context: Context) {
    this.#context = context;
    this.registerWysiwygType("DefaultWysiwyg");
  }

  /** `name` is a GraphQL type that implements `Wysiwyg`. Registering it again adds to it. */
  registerWysiwygType(name: string, shortcodes: Shortcode[] = [], dialect?: WysiwygDialect): void {
    const before = this.#types.get(name);
    const all = [...(before?.shortcodes ?? []), ...shortcodes];
    this.#types.set(name, { ...before, ...dialect, name, shortcodes: all });
  }

  /** Each such tag gets data of `typeName`, which implements `WysiwygNodeData`. */
  registerNodeType(tag: string, typeName: string): void {
    this.#nodeTypes.set(tag.toLowerCase(), typeName);
  }

  setDefaultType(name: string): void {
    this.#defaultType = name;
  }

  /** Logs a fault in content, the first time that it is met. */
  readonly warn = (message: string): void => warnOnce(this.#context, message);

  /** Null when there is no content. Without a type, it uses the project's default one. */
  async parse(html: string | null | undefined, typeName?: string): Promise<WysiwygContent | null> {
    const type = this.#types.get(typeName ?? this.#defaultType);
    if (!type) {
      throw new UserError(
        `"${typeName ?? this.#defaultType}" is not a Wysiwyg type. Register it with ` +
          `registerWysiwygType, or use one of: ${[...this.#types.keys()].join(", ")}.`,
      );
    }
    if (!html?.trim()) return null;
    const { config } = this.#context;
    const assembled = await assemble(html, type, {
      policy: (this.#policy ??= policyOf(config)),
      warn: this.warn,
      nodeTypes: this.#nodeTypes,
      settings: config.settings,
    });
    return { __typename: type.name, raw: html, ...assembled };
  }
}

declare module "../public-api/types" {
  interface Loaders {
    Wysiwyg: WysiwygLoader;
  }
}
