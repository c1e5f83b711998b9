import type { ComponentProps, ReactNode } from "react";
import Image from "theme/components/atoms/Image";

interface PhotoProps extends Omit<ComponentProps<typeof Image>, "src" | "alt"> {
  image: { src: string } | null | undefined;
  /** Of what is pictured. Its initial stands in for a missing photo. */
  name: string;
  alt?: string;
}

/** A catalogue photo in a frame of fixed ratio. */
export default function Photo({ image, name, alt = "", ...rest }: PhotoProps): ReactNode {
  if (!image) {
    const initial = /[\p{L}\p{N}]/u.exec(name)?.[0];
    return <span className="photo photo--missing" data-initial={initial} aria-hidden="true" />;
  }
  return (
    <span className="photo">
      <Image src={image.src} alt={alt} {...rest} />
    </span>
  );
}
