import { JOB_PATH, MAX_IMPORT_BYTES, TOO_LARGE } from "./endpoint";

const REFUSALS: Record<number, string> = {
  0: "The file could not be sent. If you have changed it since you chose it, choose it again.",
  200: "You are logged out. Log in, then upload the file again.",
  409: "Another import is under way. Wait for it to end.",
  413: "The file is too large for the server, or for a proxy in front of it. Split it.",
};

/** Gives what went wrong, if anything. `fetch` could not tell how much has been sent. */
export async function uploadFile(
  file: File,
  options: URLSearchParams,
  onProgress: (share: number) => void,
): Promise<string | undefined> {
  if (file.size > MAX_IMPORT_BYTES) return TOO_LARGE;
  const request = new XMLHttpRequest();
  request.upload.addEventListener("progress", ({ loaded, total }) =>
    onProgress(loaded / (total || 1)),
  );
  request.open("POST", `${JOB_PATH}?${new URLSearchParams([...options, ["name", file.name]])}`);
  request.setRequestHeader("Content-Type", "application/octet-stream");
  await new Promise((resolve) => {
    request.addEventListener("loadend", resolve);
    request.send(file);
  });
  const { status } = request;
  if (status === 202) return undefined;
  return REFUSALS[status] ?? `The server answered with an error (${status}). Try again.`;
}
