import { useState } from "react";
import useReducedMotion from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/useReducedMotion";

/** Whether something that moves by itself should: as the shopper last chose, or else prefers. */
export default function usePlaying(): [playing: boolean, setPlaying: (playing: boolean) => void] {
  const reducedMotion = useReducedMotion();
  const [choice, setChoice] = useState<boolean>();
  return [choice ?? !reducedMotion, setChoice];
}
