import { Image } from "devanture/react";
import { useState, type ReactNode } from "react";
import IconButton from "../panels/IconButton";
import type { Choice, ChoiceKind } from "../protocol";
import type { ControlProps } from "./control-props";
import { useChoices } from "./use-choices";

const PLURALS = { product: "products", category: "categories", page: "pages", block: "blocks" };

interface PickerProps {
  kind: ChoiceKind;
  ids: string[];
  multiple?: boolean;
  onChange(ids: string[]): void;
}

function Face({ image, label, detail }: Choice): ReactNode {
  return (
    <>
      {image && <Image src={image} alt="" format="productThumb" />}
      <span>
        {label} <small>{detail}</small>
      </span>
    </>
  );
}

function Search({ kind, ids, multiple, onChange }: PickerProps): ReactNode {
  const [search, setSearch] = useState("");
  const { choices, problem } = useChoices(kind, search);
  const offered = choices?.filter(({ id }) => !ids.includes(id));
  const label = `Search ${PLURALS[kind]}`;
  return (
    <>
      <input
        className="admin-input"
        type="search"
        aria-label={label}
        placeholder={label}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <div className="editor-results">
        {offered?.map((choice) => (
          <button
            key={choice.id}
            type="button"
            className="editor-choice"
            onClick={() => onChange(multiple ? [...ids, choice.id] : [choice.id])}
          >
            <Face {...choice} />
          </button>
        ))}
        {(problem || offered?.length === 0) && (
          <output>{problem ?? `No ${PLURALS[kind]} were found.`}</output>
        )}
      </div>
    </>
  );
}

/** What is chosen, and a search for more. */
export default function Picker(props: PickerProps): ReactNode {
  const { kind, ids, multiple, onChange } = props;
  const { choices, isCurrent } = useChoices(kind, ids);
  const detail = choices && isCurrent ? "This shop doesn’t have it" : "";
  return (
    <>
      {[...new Set(ids)].map((id) => {
        const choice = choices?.find((each) => each.id === id) ?? { id, label: id, detail };
        return (
          <div key={id} className="editor-chosen">
            <div className="editor-choice">
              <Face {...choice} />
            </div>
            <IconButton
              icon="close"
              label={`Remove ${choice.label}`}
              onClick={() => onChange(ids.filter((each) => each !== id))}
            />
          </div>
        );
      })}
      {(multiple || ids.length === 0) && <Search {...props} />}
    </>
  );
}

export function BlockInput({ value, commit }: ControlProps): ReactNode {
  return <Picker kind="block" ids={value ? [value] : []} onChange={([id = ""]) => commit(id)} />;
}
