import { useTranslate } from "devanture/react";
import { useEffect, useRef, type ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Image from "theme/components/atoms/Image";

interface ZoomProps {
  photos: { src: string; alt: string }[];
  index: number;
  /** Given null when the dialog has closed. */
  onChange: (index: number | null) => void;
}

/** A photo larger than the screen, to move around by touch, wheel or arrow keys. */
export default function Zoom({ photos, index, onChange }: ZoomProps): ReactNode {
  const t = useTranslate();
  const dialog = useRef<HTMLDialogElement>(null);
  const count = photos.length;
  const photo = photos[index];

  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
    dialog.current?.querySelector("img")?.scrollIntoView({ block: "center", inline: "center" });
  }, []);

  const step = (direction: "previous" | "next", offset: number) => (
    <button
      type="button"
      className="icon-button"
      aria-label={t(`gallery.${direction}`)}
      onClick={() => onChange((index + offset + count) % count)}
    >
      <Icon name={direction} />
    </button>
  );

  return (
    <dialog
      ref={dialog}
      className="zoom"
      aria-label={t("gallery.zoomed")}
      onClose={() => onChange(null)}
    >
      <button
        type="button"
        className="icon-button zoom__close"
        aria-label={t("common.close")}
        onClick={() => dialog.current?.close()}
      >
        <Icon name="close" />
      </button>
      {photo && <Image src={photo.src} alt={photo.alt} format="zoom" dangerouslyDisableLazyLoad />}
      {count > 1 && (
        <div className="zoom__steps">
          {step("previous", -1)}
          <span aria-live="polite">
            {index + 1} / {count}
          </span>
          {step("next", 1)}
        </div>
      )}
    </dialog>
  );
}
