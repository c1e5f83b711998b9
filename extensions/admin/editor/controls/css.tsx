import type { ComponentProps, ReactNode } from "react";
import { SIDES } from "../model/declarations";
import { useDraft, type ControlProps } from "./control-props";

interface CssInputProps extends Omit<ComponentProps<"input">, "value"> {
  /** One that takes the same values. */
  property: string;
  value: string;
  commit(value: string): string;
}

const isClosed = (text: string): boolean => text.split("(").length === text.split(")").length;

/** It commits only what the browser takes as a value. A bare number is in pixels. */
function CssInput({ property, value, commit, ...input }: CssInputProps): ReactNode {
  const [shown, keep] = useDraft(value, value.replace(/^(-?[\d.]+)px$/, "$1"));
  const toCss = (text: string): string => text.trim().replace(/^-?[\d.]+$/, "$&px");
  const isValid = (text: string): boolean =>
    !text.trim() || (isClosed(text) && CSS.supports(property, toCss(text)));
  return (
    <input
      {...input}
      className="admin-input"
      spellCheck={false}
      value={shown}
      aria-invalid={!isValid(shown) || undefined}
      onChange={({ target: { value: text } }) =>
        keep(text, isValid(text) ? commit(toCss(text)) : value)
      }
      onBlur={() => keep(undefined, value)}
    />
  );
}

export function Length({ id, value, commit }: ControlProps): ReactNode {
  return <CssInput id={id} property="min-height" placeholder="px" value={value} commit={commit} />;
}

export function Sides({ id, field, value, commit }: ControlProps): ReactNode {
  const values = value.split(";");
  return (
    <div className="editor-sides">
      {SIDES.map((side, index) => (
        <div key={side}>
          <CssInput
            id={index === 0 ? id : undefined}
            aria-label={`${field.label}, ${side}`}
            property="margin-top"
            value={values[index] ?? ""}
            commit={(next) => commit(values.with(index, next).join(";")).split(";")[index] ?? ""}
          />
          <small aria-hidden="true">{side}</small>
        </div>
      ))}
    </div>
  );
}

/** A colour input takes nothing but six hexadecimal digits. */
function toHex(colour: string): string {
  const context = document.createElement("canvas").getContext("2d");
  if (!context) return "#ffffff";
  context.fillStyle = "#ffffff";
  context.fillStyle = colour;
  const read = String(context.fillStyle);
  if (read.startsWith("#")) return read;
  const channels = read.match(/[\d.]+/g)?.slice(0, 3) ?? [];
  return `#${channels.map((each) => Math.round(Number(each)).toString(16).padStart(2, "0")).join("")}`;
}

export function Colour({ id, field, value, commit }: ControlProps): ReactNode {
  return (
    <div className="editor-colour">
      <span style={{ color: value || "transparent" }}>
        <input
          type="color"
          aria-label={`Pick the ${field.label.toLowerCase()}`}
          value={toHex(value)}
          onChange={({ target }) => commit(target.value)}
        />
      </span>
      <CssInput id={id} property="color" placeholder="Default" value={value} commit={commit} />
    </div>
  );
}
