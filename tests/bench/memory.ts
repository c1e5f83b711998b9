import { readFileSync } from "node:fs";

/** A process's resident size, or with `VmHWM` its peak. */
export function megabytesOf(pid?: number, field = "VmRSS") {
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)![1]) / 1024;
}
