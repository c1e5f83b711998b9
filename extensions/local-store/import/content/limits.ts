/** The most that the shop renders of one page or block. */
export const MAX_CONTENT_BYTES = 5_000_000;

export const TOO_LARGE =
  "is larger than 5 MB, the most that a page or a block can hold. Split it, or move its embedded images into files.";
