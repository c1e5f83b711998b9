import { useGetPuck, type SlotComponent } from "@puckeditor/core";
import { OtherShop } from "devanture/wysiwyg/canvas";
import { use, useEffect, useMemo, useState, type ComponentProps, type ReactNode } from "react";
import { CanvasContext, ShopIdContext } from "../contexts";
import { flatten } from "../model/item";
import { pageOf, usePuck } from "../puck-state";
import { canvasSource, pageRules } from "./canvas-source";
import { StylesContext } from "./contexts";
import { DrawingsContext, useDrawing } from "./drawings";
import Rules from "./Rules";
import { useReveal } from "./use-reveal";

function PageZone({ className: _own, ...props }: ComponentProps<"div">): ReactNode {
  return <div {...props} id="html-body" className="wysiwyg__content container" />;
}

function focusFirstField(): void {
  const controls = ".editor-fields :is(input, textarea, [contenteditable], .editor-choice)";
  document.querySelector<HTMLElement>(controls)?.focus();
}

/** The same elements as a full-width `<Wysiwyg>` has. */
export default function CanvasPage({ slot: Slot }: { slot: SlotComponent }): ReactNode {
  const [styles, setStyles] = useState<Element | null>(null);
  const drawings = use(DrawingsContext);
  const shopId = use(ShopIdContext);
  const getPuck = useGetPuck();
  const sheets = usePuck(({ appState }) => pageOf(appState.data).sheets);
  const claimed = usePuck(({ appState }) => pageOf(appState.data).claimed);
  const rules = useDrawing(useMemo(() => pageRules({ sheets, claimed }), [sheets, claimed]));
  const { setView } = use(CanvasContext);
  useEffect(() => setView?.(styles?.ownerDocument.defaultView), [setView, styles]);
  useReveal(styles?.ownerDocument);

  // Left to themselves, items would wait for their parent's drawing before asking for their own.
  useEffect(() => {
    const sources = flatten(pageOf(getPuck().appState.data).items).map(canvasSource);
    const requests = sources.map((source) => drawings?.request(source, () => undefined));
    return () => requests.forEach((withdraw) => withdraw?.());
  }, [drawings, getPuck, claimed]);

  return (
    <StylesContext value={styles}>
      <div ref={setStyles} hidden />
      <Rules drawing={rules} />
      <div
        className="editor-page wysiwyg wysiwyg--full-width"
        onClickCapture={(event) => event.preventDefault()}
        onDoubleClickCapture={focusFirstField}
      >
        <OtherShop id={shopId}>
          <Slot as={PageZone} />
        </OtherShop>
      </div>
    </StylesContext>
  );
}
