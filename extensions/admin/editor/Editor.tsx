import { Puck, type Data, type OnAction, type Overrides, type PuckApi } from "@puckeditor/core";
import "@puckeditor/core/no-external.css";
import { useCallback, useEffect, useRef, useState, type ReactNode } from "react";
import { settleAfter } from "./after-drag";
import { Drawings, DrawingsContext } from "./canvas/drawings";
import { contentTypes } from "./content-types";
import { ShopIdContext } from "./contexts";
import { readPage } from "./model/read";
import { writePage } from "./model/write";
import ItemBar from "./panels/ItemBar";
import Workspace from "./panels/Workspace";
import { config } from "./puck-config";
import { dataOf, pageOf } from "./puck-state";
import "./styles/editor.css";

export interface EditorProps {
  /** Master-format or classic HTML. It is read once: give the editor a new `key` to load another. */
  initialHtml: string;
  /** The shop whose catalogue and blocks the canvas shows. */
  shopId: string;
  /** Called after each change, and never on opening. */
  onChange(html: string): void;
}

const OVERRIDES: Partial<Overrides> = { actionBar: () => <ItemBar /> };

/** A line shows where a drop will land, and nothing moves until it does. */
const DND = { behavior: "static" } as const;

/** The visual editor. It fills its parent, and works only in a browser. */
export default function Editor({ initialHtml, shopId, onChange }: EditorProps): ReactNode {
  const [{ data, opened, drawings }] = useState(() => {
    const page = readPage(initialHtml, contentTypes);
    return { data: dataOf(page), opened: writePage(page), drawings: new Drawings(shopId) };
  });
  const [onAction, setOnAction] = useState<OnAction>();
  const reported = useRef(opened);
  const listener = useRef(onChange);
  useEffect(() => {
    listener.current = onChange;
  });

  const report = useCallback((changed: Data): void => {
    const html = writePage(pageOf(changed));
    if (html === reported.current) return;
    reported.current = html;
    listener.current(html);
  }, []);
  const connect = useCallback(
    (get: () => PuckApi): void => setOnAction(() => settleAfter(get)),
    [],
  );

  return (
    <ShopIdContext value={shopId}>
      <DrawingsContext value={drawings}>
        <Puck
          config={config}
          data={data}
          overrides={OVERRIDES}
          dnd={DND}
          height="100%"
          onAction={onAction}
          onChange={report}
        >
          <Workspace onReady={connect} />
        </Puck>
      </DrawingsContext>
    </ShopIdContext>
  );
}
