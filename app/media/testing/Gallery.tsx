import { useEffect, useState, type ReactElement } from "react";
import { hydrateRoot } from "react-dom/client";
import { Image } from "../Image";

/** Rendered by the server, then hydrated by this same module. */
export function Gallery(): ReactElement {
  const [name, setName] = useState("good");
  useEffect(() => {
    document.title = "hydrated";
  }, []);
  return (
    <main>
      <Image src="/media/missing.jpg" alt="broken" format="small" />
      <Image src={`/media/${name}.jpg`} alt="changing" format="small" priority />
      <input value={name} onChange={(event) => setName(event.target.value)} />
    </main>
  );
}

if (!import.meta.env.SSR) hydrateRoot(document.body, <Gallery />);
