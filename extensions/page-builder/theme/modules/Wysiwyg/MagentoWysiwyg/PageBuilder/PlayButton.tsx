import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";

interface PlayButtonProps {
  playing: boolean;
  onChange(playing: boolean): void;
}

export default function PlayButton({ playing, onChange }: PlayButtonProps): ReactNode {
  const t = useTranslate();
  return (
    <button
      type="button"
      className="pb-control pb-play"
      aria-label={t(playing ? "pageBuilder.pause" : "pageBuilder.play")}
      onClick={(event) => {
        // It may be inside a banner's link.
        event.preventDefault();
        onChange(!playing);
      }}
    >
      <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
        <path d={playing ? "M9 6v12m6-12v12" : "M8 5v14l11-7z"} />
      </svg>
    </button>
  );
}
