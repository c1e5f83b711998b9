import { list, type Container } from "postcss";

export const SIDES = ["top", "right", "bottom", "left"];

const shorthandOf = (property: string): string | undefined =>
  /^(margin|padding)-(top|right|bottom|left)$/.exec(property)?.[1];

/** The four longhands of `margin` or `padding`. */
function expand(shorthand: string, value: string): Map<string, string> {
  const [top = "", right = top, bottom = top, left = right] = list.space(value);
  const values = [top, right, bottom, left];
  return new Map(SIDES.map((side, index) => [`${shorthand}-${side}`, values[index] ?? ""]));
}

/** The last value that these blocks give. Empty when they give none. */
export function readDeclaration(blocks: Container[], property: string): string {
  const shorthand = shorthandOf(property);
  let found = "";
  for (const block of blocks) {
    block.walkDecls(({ prop, value }) => {
      if (prop.toLowerCase() === property) found = value;
      else if (prop === shorthand) found = expand(prop, value).get(property) ?? "";
    });
  }
  return found;
}

export function removeDeclaration(block: Container, property: string): void {
  const shorthand = shorthandOf(property);
  block.walkDecls((declaration) => {
    if (declaration.prop.toLowerCase() === property) declaration.remove();
    else if (declaration.prop === shorthand) {
      const others = [...expand(shorthand, declaration.value)].filter(
        ([prop]) => prop !== property,
      );
      declaration.replaceWith(others.map(([prop, value]) => declaration.clone({ prop, value })));
    }
  });
}

/** Refuses what could reach past its own declaration. */
export function checkValue(value: string): void {
  let rest = value;
  while (/\([^()]*\)/.test(rest)) rest = rest.replace(/\([^()]*\)/g, "");
  if (/[^\w\s#%.,()/*+-]|\/\*/.test(value) || /[()]/.test(rest)) {
    throw new Error(`“${value}” is not a value that a style can have.`);
  }
}
