import { setFlagsFromString } from "node:v8";

const FLAG = "--heap-growing-percent";

let limit = Infinity;

/**
 * V8 lets garbage pile up to four times what is alive before it collects. This has it collect once
 * the heap has grown by `percent`. The lowest call wins, and Node's own flag wins over all.
 */
export function limitHeapGrowth(percent: number): void {
  if (percent >= limit || process.execArgv.some((argument) => argument.startsWith(FLAG))) return;
  limit = percent;
  setFlagsFromString(`${FLAG}=${percent}`);
}
