import { parseCss } from "devanture/wysiwyg";
import { AtRule, Rule, type Container, type Root } from "postcss";
import { readDeclaration, removeDeclaration } from "./declarations";
import { randomId } from "./random-id";

export type Screen = "desktop" | "mobile";

const MOBILE_QUERY = "only screen and (max-width: 768px)";
const OWN_SELECTOR = /^#html-body \[data-pb-style=["']?([\w-]+)["']?\]$/;

function screenOf({ parent }: Rule): Screen | undefined {
  if (!(parent instanceof AtRule)) return "desktop";
  return /max-width/.test(parent.params) && !/min-width/.test(parent.params) ? "mobile" : undefined;
}

/** One element's styles: its `style` attribute, and the rules that name its `data-pb-style`. */
export class Styles {
  readonly inline: Root;
  readonly sheet: Root;
  id: string | undefined;

  constructor(inline: string, sheet: string, id: string | undefined) {
    this.inline = parseCss(inline);
    this.sheet = parseCss(sheet);
    this.id = id;
  }

  read(property: string, screen: Screen): string {
    const overrides = screen === "mobile" ? this.#rules("mobile") : [];
    return readDeclaration([...this.#rules("desktop"), ...overrides, this.inline], property);
  }

  /** An empty value removes the declaration. */
  write(property: string, value: string, screen: Screen): void {
    if (screen === "mobile" && value) this.#moveInlineToSheet();
    if (screen === "desktop") removeDeclaration(this.inline, property);
    for (const rule of this.#rules(screen)) removeDeclaration(rule, property);
    if (value) this.#blockFor(screen).append({ prop: property, value });
  }

  #rules(screen: Screen): Rule[] {
    const rules: Rule[] = [];
    this.sheet.walkRules((rule) => {
      const id = OWN_SELECTOR.exec(rule.selector)?.[1];
      if (id !== undefined && id === this.id && screenOf(rule) === screen) rules.push(rule);
    });
    return rules;
  }

  #blockFor(screen: Screen): Container {
    if (!this.id) return this.inline;
    const last = this.#rules(screen).at(-1);
    if (last) return last;
    const rule = new Rule({ selector: `#html-body [data-pb-style="${this.id}"]` });
    if (screen === "desktop") this.sheet.prepend(rule);
    else this.sheet.append(new AtRule({ name: "media", params: MOBILE_QUERY }).append(rule));
    return rule;
  }

  /** An inline style would outweigh any rule for phones. */
  #moveInlineToSheet(): void {
    this.id ??= randomId();
    const declarations = this.inline.nodes.filter((node) => node.type === "decl");
    if (declarations.length > 0) this.#blockFor("desktop").append(declarations);
  }
}
