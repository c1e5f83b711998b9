import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";

interface ControlsProps {
  count: number;
  current: number;
  goTo(index: number): void;
}

export function Arrows({
  count,
  current,
  goTo,
  loops,
}: ControlsProps & { loops: boolean }): ReactNode {
  const t = useTranslate();
  return (["previous", "next"] as const).map((name) => {
    const index = current + (name === "next" ? 1 : -1);
    // Not `disabled`, which would drop the focus of whoever has just reached the end.
    const atEnd = !loops && (index < 0 || index >= count);
    return (
      <button
        key={name}
        type="button"
        className={`pb-control pb-carousel__${name}`}
        aria-label={t(`pageBuilder.${name}`)}
        aria-disabled={atEnd}
        onClick={atEnd ? undefined : () => goTo((index + count) % count)}
      >
        <Icon name={name} />
      </button>
    );
  });
}

export function Dots({ count, current, goTo }: ControlsProps): ReactNode {
  const t = useTranslate();
  return (
    <div className="pb-carousel__dots">
      {Array.from({ length: count }, (_, index) => (
        <button
          key={index}
          type="button"
          aria-label={t("pageBuilder.goTo", { index: index + 1, count })}
          aria-current={index === current}
          onClick={() => goTo(index)}
        />
      ))}
    </div>
  );
}
