import type { ReactNode } from "react";
import { EXTENSIONS } from "./files";
import type { Upload } from "./use-upload";

export default function UploadButton({ upload }: { upload: Upload }): ReactNode {
  return (
    <label className="admin-button admin-button--primary admin-upload">
      <span aria-live="polite">{upload.progress ?? "Upload images"}</span>
      <input
        type="file"
        multiple
        // By extension, since Safari turns every photo into HEIC when its type is listed.
        accept={[...Object.keys(EXTENSIONS), ".heic", ".heif"].join()}
        onChange={({ currentTarget: input }) => {
          const files = [...(input.files ?? [])];
          // So that the same file can be chosen again.
          input.value = "";
          if (files.length > 0) void upload.start(files);
        }}
      />
    </label>
  );
}
