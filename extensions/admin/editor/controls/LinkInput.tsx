import { useState, type ReactNode } from "react";
import { addressOf, isLinkKind, linkTo, targetOf } from "../model/directives";
import { completeAddress } from "../model/typed-address";
import { useDraft, type ControlProps } from "./control-props";
import Picker from "./Picker";

const KINDS = {
  url: "A web address",
  product: "A product",
  category: "A category",
  page: "A page",
};

/** Its value is an `href`: an address, or the widget by which Magento names what it leads to. */
export default function LinkInput({ id, value, commit }: ControlProps): ReactNode {
  const target = targetOf(value);
  const [chosen, setChosen] = useState<string>(target?.kind ?? "url");
  const kind = target?.kind ?? (value ? "url" : chosen);
  const [shown, keep] = useDraft(value, addressOf(value));
  return (
    <>
      <select
        id={id}
        className="admin-input"
        value={kind}
        onChange={({ target: select }) => {
          setChosen(select.value);
          commit("");
        }}
      >
        {Object.entries(KINDS).map(([option, label]) => (
          <option key={option} value={option}>
            {label}
          </option>
        ))}
      </select>
      {isLinkKind(kind) ? (
        <Picker
          key={kind}
          kind={kind}
          ids={target ? [target.id] : []}
          onChange={([picked]) => commit(picked ? linkTo({ kind, id: picked }) : "")}
        />
      ) : (
        <input
          className="admin-input"
          aria-label="Web address"
          placeholder="https://… or /about-us"
          inputMode="url"
          value={shown}
          onChange={({ target: input }) => keep(input.value, commit(completeAddress(input.value)))}
        />
      )}
      {value !== shown.trim() && value === completeAddress(shown) && (
        <p className="admin-field__hint">It leads to {value}</p>
      )}
    </>
  );
}
