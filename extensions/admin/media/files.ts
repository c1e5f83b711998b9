export const MAX_UPLOAD_BYTES = 20_000_000;
export const UPLOADS = "uploads";
export const FILES_PATH = "/admin/media/files";
export const PAGE_SIZE = 48;

/** By the type that the bytes show. An SVG is left out, because it can hold scripts. */
export const EXTENSIONS: Record<string, string> = {
  "image/jpeg": "jpg",
  "image/png": "png",
  "image/webp": "webp",
  "image/avif": "avif",
  "image/gif": "gif",
};

export interface ListedFile {
  /** What follows `/media/`, decoded. */
  path: string;
  size: number;
  modifiedAt: string;
  /** What it was called each time that it was uploaded. */
  names: string[];
}

export interface FileListing {
  files: ListedFile[];
  total: number;
  page: number;
}

/** The file is not deleted until the merchant has read this and asks again. */
export interface DeletionWarning {
  warning: string;
}

export const isImage = (path: string): boolean =>
  /\.(jpe?g|png|webp|avif|gif|svg|tiff?|hei[cf]|hif)$/i.test(path);

export const encodePath = (path: string): string =>
  path.split("/").map(encodeURIComponent).join("/");

export const urlOf = (path: string): string => `/media/${encodePath(path)}`;

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export const labelOf = ({ names, path }: ListedFile): string => names[0] ?? nameOf(path);

export function sizeOf(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${Math.ceil(bytes / 1e5) / 10} MB`;
}

export const tooLarge = (bytes: number): string =>
  `This file is ${sizeOf(bytes)}, and the limit is ${sizeOf(MAX_UPLOAD_BYTES)}.`;
