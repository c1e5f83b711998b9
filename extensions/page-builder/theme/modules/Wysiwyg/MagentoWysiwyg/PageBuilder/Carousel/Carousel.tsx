/* oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/no-noninteractive-tabindex -- the ARIA carousel pattern, with a track that the keyboard can scroll */
import { useTranslate } from "devanture/react";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { Arrows, Dots } from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Carousel/Controls";
import useStops from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Carousel/useStops";
import PlayButton from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/PlayButton";
import type { ContentTypeProps } from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/props";
import useOnScreen from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/useOnScreen";
import usePlaying from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/usePlaying";
import useReducedMotion from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/useReducedMotion";

interface CarouselProps {
  /** The attributes of a `slider` or `products` element. */
  settings: ContentTypeProps;
  label: string;
  children: ReactNode[];
}

/** A track that scrolls and snaps by itself. JavaScript adds the arrows, the dots and autoplay. */
export default function Carousel({ settings, label, children }: CarouselProps): ReactNode {
  const t = useTranslate();
  const isOn = (name: string): boolean => /^(true|1)$/.test(settings[`data-${name}`] ?? "");
  const continuous = settings["data-carousel-mode"] === "continuous";
  const loops = isOn("infinite-loop") || continuous;
  const delay = Math.max(Number(settings["data-autoplay-speed"]) || 4000, 500);

  const track = useRef<HTMLDivElement>(null);
  const { stops, current } = useStops(track, continuous);
  const reducedMotion = useReducedMotion();
  const [playing, setPlaying] = usePlaying();
  const onScreen = useOnScreen(track);
  const count = stops.length;

  function goTo(index: number): void {
    const fades = isOn("fade") && !reducedMotion;
    const behavior = fades || reducedMotion ? "instant" : "smooth";
    track.current?.scrollTo({ left: stops[index], behavior });
    if (fades) track.current?.animate({ opacity: [0.2, 1] }, 500);
  }

  const advance = useEffectEvent(() => {
    const inUse = track.current?.parentElement?.matches(
      ":hover, :has(:focus-visible:not(.pb-play))",
    );
    if (!inUse && !document.hidden) goTo((current + 1) % count);
  });
  const autoplays = isOn("autoplay") && count > 1;
  useEffect(() => {
    if (!autoplays || !playing || !onScreen) return undefined;
    const timer = setInterval(advance, delay);
    return () => clearInterval(timer);
    // A move by hand gives its slide the whole delay.
  }, [autoplays, playing, onScreen, delay, current]);

  const controls = { count, current, goTo };
  return (
    <div
      className={continuous ? "pb-carousel pb-carousel--continuous" : "pb-carousel"}
      role="group"
      aria-roledescription={t("pageBuilder.carousel")}
      aria-label={label}
    >
      {autoplays && <PlayButton playing={playing} onChange={setPlaying} />}
      <div ref={track} className="pb-carousel__track" tabIndex={0}>
        {children.map((child, index) => (
          <div
            key={index}
            role="group"
            aria-label={t("pageBuilder.position", { index: index + 1, count: children.length })}
          >
            {child}
          </div>
        ))}
      </div>
      {count > 1 && isOn("show-arrows") && <Arrows {...controls} loops={loops} />}
      {count > 1 && isOn("show-dots") && <Dots {...controls} />}
    </div>
  );
}
