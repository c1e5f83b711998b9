export const JOB_PATH = "/admin/import/job";
export const MAX_IMPORT_BYTES = 250_000_000;

export const TOO_LARGE = `The file is over ${MAX_IMPORT_BYTES / 1e6} MB. Split it, or use the devanture import command.`;
