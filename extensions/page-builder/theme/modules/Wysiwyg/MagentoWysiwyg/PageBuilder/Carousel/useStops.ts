import { useEffect, useState, type RefObject } from "react";

/** The scroll offsets at which a track rests. They are negative in a right-to-left page. */
function measureStops(track: HTMLElement, oneByOne: boolean): number[] {
  const lefts = Array.from(track.children, (item) => item.getBoundingClientRect().left);
  const [first = 0, second = first] = lefts;
  const perView = Math.round(track.clientWidth / Math.abs(second - first)) || 1;
  const end = track.scrollWidth - track.clientWidth;
  const stops = lefts
    .filter((_, index) => oneByOne || index % perView === 0)
    .map((left) => Math.sign(left - first) * Math.min(Math.round(Math.abs(left - first)), end));
  return [...new Set(stops)];
}

export interface Stops {
  /** Empty until the browser has measured them. */
  stops: number[];
  current: number;
}

/** Follows a track that the browser scrolls, by touch, wheel, keyboard or script. */
export default function useStops(ref: RefObject<HTMLElement | null>, oneByOne: boolean): Stops {
  const [stops, setStops] = useState<number[]>([]);
  const [current, setCurrent] = useState(0);

  useEffect(() => {
    const track = ref.current;
    if (!track) return undefined;
    let measured: number[] = [];
    const follow = (): void => {
      const distances = measured.map((stop) => Math.abs(stop - track.scrollLeft));
      setCurrent(Math.max(0, distances.indexOf(Math.min(...distances))));
    };
    const observer = new ResizeObserver(() => {
      measured = measureStops(track, oneByOne);
      setStops(measured);
      follow();
    });
    observer.observe(track);
    track.addEventListener("scroll", follow, { passive: true });
    return () => {
      observer.disconnect();
      track.removeEventListener("scroll", follow);
    };
  }, [ref, oneByOne]);

  return { stops, current };
}
