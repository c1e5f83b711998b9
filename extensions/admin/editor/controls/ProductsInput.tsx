import type { ReactNode } from "react";
import { readChoice, writeChoice } from "../model/product-choice";
import type { ControlProps } from "./control-props";
import Picker from "./Picker";

/** Its value is a list widget's `conditions_encoded`. */
export default function ProductsInput({ id, value, commit }: ControlProps): ReactNode {
  const choice = readChoice(value);
  const choose = (by: string): string =>
    commit(writeChoice(by === "sku" || by === "category_ids" ? { by, values: [] } : { by: "all" }));
  return (
    <>
      <select
        id={id}
        className="admin-input"
        value={choice.by}
        onChange={({ target }) => choose(target.value)}
      >
        {choice.by === "rule" && <option value="rule">Those that meet its imported rule</option>}
        <option value="all">Any product</option>
        <option value="category_ids">From a category</option>
        <option value="sku">Chosen one by one</option>
      </select>
      {"values" in choice && (
        <Picker
          key={choice.by}
          kind={choice.by === "sku" ? "product" : "category"}
          multiple={choice.by === "sku"}
          ids={choice.values}
          onChange={(values) => commit(writeChoice({ by: choice.by, values }))}
        />
      )}
    </>
  );
}
