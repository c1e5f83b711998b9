import { Image } from "devanture/react";
import { useState, type ReactNode } from "react";
import { urlOf } from "../media/files";
import MediaPicker from "../media/MediaPicker";
import Notice from "../ui/Notice";
import type { SectionProps } from "./bind-field";

interface Photo {
  path: string;
  label: string | null;
}

export default function PhotosSection({ form, product }: SectionProps): ReactNode {
  const [isPicking, setIsPicking] = useState(false);
  const photos: Photo[] = JSON.parse(form.valueOf(product, "photos"));
  const error = form.errorOf(product, "photos");
  const set = (next: Photo[]): void => form.set(product, "photos", JSON.stringify(next));

  function add(path: string): void {
    if (!photos.some((photo) => photo.path === path)) set([...photos, { path, label: null }]);
    setIsPicking(false);
  }

  function item(photo: Photo, index: number): ReactNode {
    const others = photos.toSpliced(index, 1);
    const mover = (to: number, direction: string, sign: string): ReactNode => {
      const canMove = to >= 0 && to < photos.length;
      return (
        <button
          type="button"
          className="admin-button"
          aria-label={`Move photo ${index + 1} ${direction}`}
          aria-disabled={!canMove || undefined}
          onClick={() => canMove && set(others.toSpliced(to, 0, photo))}
        >
          {sign}
        </button>
      );
    };
    return (
      <li key={photo.path}>
        <Image src={urlOf(photo.path)} alt="" title={photo.path} format="productThumb" />
        <input
          className="admin-input"
          aria-label={`Label of photo ${index + 1}`}
          placeholder="What it shows"
          value={photo.label ?? ""}
          onChange={(event) =>
            set(photos.with(index, { ...photo, label: event.target.value || null }))
          }
        />
        <div className="admin-actions">
          {mover(index - 1, "up", "↑")}
          {mover(index + 1, "down", "↓")}
          <button
            type="button"
            className="admin-button admin-button--danger"
            aria-label={`Remove photo ${index + 1}`}
            onClick={() => set(others)}
          >
            Remove
          </button>
        </div>
      </li>
    );
  }

  return (
    <section className="admin-card admin-form">
      <div className="admin-header">
        <h2>Photos</h2>
        <button type="button" className="admin-button" onClick={() => setIsPicking(true)}>
          Add a photo
        </button>
      </div>
      {error && <Notice tone="error">{error}</Notice>}
      {photos.length > 0 && <ol className="admin-photos">{photos.map(item)}</ol>}
      <p className="admin-detail">
        {photos.length > 0 ? "The first is the main one." : "It has none of its own."}
      </p>
      {isPicking && <MediaPicker onPick={add} onClose={() => setIsPicking(false)} />}
    </section>
  );
}
