import { useGetPuck } from "@puckeditor/core";
import type { MouseEvent, ReactNode } from "react";
import type { Item } from "../model/item";
import { useActions } from "../use-actions";
import { useCanvasItem } from "./contexts";

/** On the canvas, a slider's arrows and dots select the slide that they lead to. */
export default function SliderControls({ children }: { children: ReactNode }): ReactNode {
  const { id } = useCanvasItem();
  const getPuck = useGetPuck();
  const actions = useActions();

  function turn(event: MouseEvent<HTMLElement>): void {
    const path = event.nativeEvent.composedPath();
    const clicked = (selector: string): number =>
      [...event.currentTarget.querySelectorAll(selector)].findIndex((each) => path.includes(each));
    const dot = clicked(".pb-carousel__dots > button");
    const arrow = clicked(".pb-carousel__previous, .pb-carousel__next");
    const track = event.currentTarget.querySelector(".pb-carousel__track");
    if (!track || (dot === -1 && arrow === -1)) return;
    event.stopPropagation();
    const shown = Math.round(Math.abs(track.scrollLeft) / track.clientWidth);
    const slides: Item[] = getPuck().getItemById(id)?.props.items ?? [];
    const index = dot === -1 ? (shown + (arrow === 0 ? -1 : 1)) % slides.length : dot;
    actions.select(slides.at(index)?.props.id);
  }

  return (
    <div className="editor-slider" onClickCapture={turn}>
      {children}
    </div>
  );
}
