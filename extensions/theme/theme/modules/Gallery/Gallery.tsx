import { lazyComponent } from "devanture/preload";
import { useTranslate } from "devanture/react";
import { Suspense, useRef, useState } from "react";
import type { MouseEvent, ReactNode, UIEvent } from "react";
import Icon from "theme/components/atoms/Icon";
import Photo from "theme/components/atoms/Photo";
import mainPhoto from "theme/modules/Gallery/mainPhoto";
import AfterFirstPaint from "theme/navigation/AfterFirstPaint";
import type { GalleryImageFragment } from "~/graphql/graphql";

interface GalleryProps {
  images: GalleryImageFragment[];
  /** The product's name, for the photos that have no label. */
  name: string;
}

const Zoom = lazyComponent(() => import("theme/modules/Gallery/Zoom"), { retries: 1 });

/**
 * A strip that scrolls and snaps. Without a script, a thumbnail is an anchor to its photo, and a
 * photo is a link to its large version. Give it a new `key` when its images change.
 */
export default function Gallery({ images, name }: GalleryProps): ReactNode {
  const t = useTranslate();
  const strip = useRef<HTMLUListElement>(null);
  const [current, setCurrent] = useState(0);
  const [zoomed, setZoomed] = useState<number | null>(null);
  const count = images.length;
  const photos = images.map(({ src, label }, index) => ({
    src,
    alt: label || (count > 1 ? t("gallery.alt", { name, number: index + 1, count }) : name),
  }));

  function show(event: MouseEvent, index: number) {
    event.preventDefault();
    strip.current?.scrollTo({ left: index * strip.current.clientWidth });
  }

  function zoom(event: MouseEvent, index: number) {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    setZoomed(index);
  }

  function onScroll({ currentTarget: { scrollLeft, clientWidth } }: UIEvent) {
    setCurrent(Math.round(scrollLeft / clientWidth));
  }

  const [firstSlide, ...otherSlides] = photos.map((photo, index) => (
    <li key={index} id={`photo-${index + 1}`}>
      <a
        href={`${photo.src}?format=zoom`}
        // A photo that opens under the pointer is painted first.
        onPointerEnter={() => setTimeout(() => void Zoom.preload())}
        onFocus={Zoom.preload}
        onClick={(event) => zoom(event, index)}
      >
        <span className="visually-hidden">{t("gallery.zoom")} </span>
        <Photo image={photo} name={name} alt={photo.alt} {...mainPhoto} priority={index === 0} />
        <Icon name="zoom" />
      </a>
    </li>
  ));

  return (
    <section className="gallery" aria-label={t("gallery.label")}>
      <ul ref={strip} className="gallery__strip" onScroll={onScroll}>
        {firstSlide}
        <AfterFirstPaint>{otherSlides}</AfterFirstPaint>
      </ul>
      <AfterFirstPaint>
        <ul className="gallery__thumbnails">
          {photos.map((photo, index) => (
            <li key={index}>
              <a
                href={`#photo-${index + 1}`}
                aria-label={t("gallery.show", { number: index + 1, count })}
                aria-current={index === current || undefined}
                onClick={(event) => show(event, index)}
              >
                <Photo image={photo} name={name} format="productThumb" sizes="72px" />
              </a>
            </li>
          ))}
        </ul>
      </AfterFirstPaint>
      {zoomed !== null && (
        <Suspense>
          <Zoom photos={photos} index={zoomed} onChange={setZoomed} />
        </Suspense>
      )}
    </section>
  );
}
