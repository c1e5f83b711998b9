import { useEffect, useState, type ReactNode } from "react";
import { problemOf, send } from "../send";
import Dialog from "../ui/Dialog";
import Notice from "../ui/Notice";
import DropZone from "./DropZone";
import { FILES_PATH, PAGE_SIZE, type FileListing } from "./files";
import MediaGrid from "./MediaGrid";
import UploadButton from "./UploadButton";
import { useUpload } from "./use-upload";

export interface MediaPickerProps {
  /** Gets what follows `/media/`, decoded. Stop rendering the picker to close it. */
  onPick(path: string): void;
  onClose(): void;
}

const TYPING_MS = 200;

/** A dialog in which to choose an image. Uploading a single one chooses it. */
export default function MediaPicker({ onPick, onClose }: MediaPickerProps): ReactNode {
  const [query, setQuery] = useState({ q: "", page: 1 });
  const [result, setResult] = useState<{ listing?: FileListing; problem?: string }>({});
  const upload = useUpload(([first, ...others], isComplete) => {
    if (first && isComplete && others.length === 0) onPick(first);
    else setQuery({ q: "", page: 1 });
  });

  useEffect(() => {
    let isWanted = true;
    async function load(): Promise<void> {
      const search = new URLSearchParams({ q: query.q, page: String(query.page) });
      const loaded = await send<FileListing>(`${FILES_PATH}?${search}`).then(
        (listing) => ({ listing }),
        (error) => ({ problem: problemOf(error) }),
      );
      if (isWanted) setResult(loaded);
    }
    const timer = setTimeout(load, query.q ? TYPING_MS : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [query]);

  const { listing, problem } = result;
  const last = Math.ceil((listing?.total ?? 0) / PAGE_SIZE);
  const turn = (page: number, label: string): ReactNode => (
    <button
      type="button"
      className="admin-button"
      disabled={page < 1 || page > last}
      onClick={() => setQuery({ ...query, page })}
    >
      {label}
    </button>
  );

  return (
    <Dialog title="Choose an image" wide onClose={onClose}>
      <DropZone upload={upload}>
        <div className="admin-search">
          <input
            className="admin-input"
            type="search"
            aria-label="Search images"
            placeholder="Search images"
            value={query.q}
            onChange={({ target }) => setQuery({ q: target.value, page: 1 })}
          />
          <UploadButton upload={upload} />
        </div>
        {problem && <Notice tone="error">{problem}</Notice>}
        {listing && <MediaGrid files={listing.files} onChoose={({ path }) => onPick(path)} />}
        {last > 1 && (
          <div className="admin-pagination">
            <span>
              Page {query.page} of {last}
            </span>
            {turn(query.page - 1, "Previous")}
            {turn(query.page + 1, "Next")}
          </div>
        )}
      </DropZone>
    </Dialog>
  );
}
