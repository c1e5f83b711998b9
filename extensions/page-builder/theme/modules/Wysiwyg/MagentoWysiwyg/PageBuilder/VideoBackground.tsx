import type { BackgroundVideo } from "devanture/page-builder/background";
import { useTranslate } from "devanture/react";
import { ContentFrame } from "devanture/wysiwyg/react";
import { useRef, type ReactNode } from "react";
import PlayButton from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/PlayButton";
import useOnScreen from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/useOnScreen";
import usePlaying from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/usePlaying";

/** The fallback image shows whenever this doesn't play, and nothing is fetched until it does. */
export default function VideoBackground({ embedded, src, loop }: BackgroundVideo): ReactNode {
  const t = useTranslate();
  const layer = useRef<HTMLDivElement>(null);
  const onScreen = useOnScreen(layer);
  const [playing, setPlaying] = usePlaying();
  const player = embedded ? (
    <ContentFrame src={src} title={t("pageBuilder.video")} />
  ) : (
    <video src={src} loop={loop} autoPlay muted playsInline />
  );
  return (
    <>
      <div ref={layer} className="pb-video-layer" inert>
        {playing && onScreen && player}
      </div>
      <PlayButton playing={playing} onChange={setPlaying} />
    </>
  );
}
