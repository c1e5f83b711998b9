import { use, useId, useState, type ComponentType, type ReactNode } from "react";
import { ScreenContext } from "../contexts";
import { edit, markupOf } from "../model/item";
import type { Markup } from "../model/markup";
import RichText from "../rich-text/RichText";
import type { Control, Field } from "../types/definition";
import { useActions } from "../use-actions";
import { Code, NumberInput, SelectInput, TextInput, Toggle } from "./basic";
import type { ControlProps } from "./control-props";
import { Colour, Length, Sides } from "./css";
import ImageInput from "./ImageInput";
import LinkInput from "./LinkInput";
import Locations from "./Locations";
import { BlockInput } from "./Picker";
import ProductsInput from "./ProductsInput";

const CONTROLS: Record<Control, ComponentType<ControlProps>> = {
  text: TextInput,
  number: NumberInput,
  length: Length,
  sides: Sides,
  colour: Colour,
  select: SelectInput,
  toggle: Toggle,
  code: Code,
  richText: RichText,
  image: ImageInput,
  link: LinkInput,
  products: ProductsInput,
  block: BlockInput,
  locations: Locations,
};

interface FieldEditorProps {
  /** That of the item. */
  id: string;
  field: Field;
  markup: Markup;
}

export default function FieldEditor({ id: itemId, field, markup }: FieldEditorProps): ReactNode {
  const id = useId();
  const actions = useActions();
  const screen = use(ScreenContext);
  const [problem, setProblem] = useState<string>();
  const value = field.read(markup, screen);
  const Input = CONTROLS[field.control];

  function commit(next: string): string {
    setProblem(undefined);
    if (next === value) return value;
    try {
      const item = actions.update(itemId, (now) =>
        edit(now, (own) => field.write(own, next, screen)),
      );
      return item ? field.read(markupOf(item), screen) : value;
    } catch (error) {
      setProblem(error instanceof Error ? error.message : String(error));
      return value;
    }
  }

  return (
    <div className={`editor-field editor-field--${field.control}`}>
      <label id={`${id}-label`} htmlFor={id}>
        {field.label}
        {field.responsive && screen === "mobile" && <small> on phones</small>}
      </label>
      <Input
        key={field.responsive ? screen : ""}
        id={id}
        field={field}
        value={value}
        commit={commit}
      />
      {problem && (
        <p className="admin-field__error" role="alert">
          {problem}
        </p>
      )}
      {field.hint && <p className="admin-field__hint">{field.hint}</p>}
    </div>
  );
}
