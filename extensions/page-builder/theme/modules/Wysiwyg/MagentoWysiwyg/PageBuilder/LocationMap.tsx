import { useTranslate } from "devanture/react";
import { ContentFrame } from "devanture/wysiwyg/react";
import { useState, type ReactNode } from "react";
import {
  withClass,
  type ContentTypeProps,
} from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/props";
import type { PageBuilderMapFragment } from "~/graphql/graphql";

type Location = NonNullable<PageBuilderMapFragment["locations"]>[number];

const SITE = "https://www.openstreetmap.org";

const pageUrl = ({ latitude: y, longitude: x }: Location): string =>
  `${SITE}/?mlat=${y}&mlon=${x}#map=15/${y}/${x}`;

function frameUrl({ latitude: y, longitude: x }: Location): string {
  const box = [x - 0.01, y - 0.005, x + 0.01, y + 0.005].join(",");
  return `${SITE}/export/embed.html?bbox=${box}&marker=${y},${x}`;
}

/** The addresses, and a map only once the shopper has asked for it. */
export default function LocationMap({
  data,
  ...props
}: ContentTypeProps<PageBuilderMapFragment>): ReactNode {
  const t = useTranslate();
  const [shown, setShown] = useState<Location>();
  if (!data?.locations?.length) return null;

  return (
    <div {...props} className={withClass("pb-map not-prose", props.className)}>
      <ul>
        {data.locations.map((location, index) => (
          <li key={index}>
            <strong>{location.name}</strong>
            {location.address && <p>{location.address}</p>}
            {location.phone && <a href={`tel:${location.phone}`}>{location.phone}</a>}
            {location.comment && <p>{location.comment}</p>}
            <a
              className="arrow-link"
              href={pageUrl(location)}
              rel="noreferrer"
              onClick={(event) => {
                event.preventDefault();
                setShown(location);
              }}
            >
              {t("pageBuilder.map.show")}
            </a>
          </li>
        ))}
      </ul>
      {shown ? (
        <ContentFrame
          src={frameUrl(shown)}
          title={t("pageBuilder.map.title", { name: shown.name })}
        />
      ) : (
        <small>{t("pageBuilder.map.notice")}</small>
      )}
    </div>
  );
}
