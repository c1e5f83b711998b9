import { createHandle } from "devanture/handle";

export const handle = createHandle({
  preload: () => [{ href: "/fonts/title.woff2", as: "font", crossOrigin: "anonymous" }],
});

export default function Lettered() {
  return <h1>In a font of its own</h1>;
}
