import { UserError } from "devanture/core";
import { quoted } from "../cells/cell-error";
import { looseKey } from "../cells/text";
import type { Sheet } from "../sheet/sheet";
import { OTHER_KINDS, type OtherKind } from "./kinds";

const ROWS_SAMPLED = 100;

const keysOf = (names = ""): Set<string> => new Set(names.split("|").map(looseKey).filter(Boolean));

const KINDS = OTHER_KINDS.map((kind) => ({
  ...kind,
  sureKeys: keysOf(kind.sure),
  usualKeys: keysOf(kind.usual),
}));

export function isOtherKindsColumn(name: string): boolean {
  const key = looseKey(name);
  return KINDS.some(({ sureKeys, usualKeys }) => sureKeys.has(key) || usualKeys.has(key));
}

async function firstRows(sheet: Sheet): Promise<string[][]> {
  const rows: string[][] = [];
  try {
    for await (const { cells } of sheet.rows()) if (rows.push(cells) === ROWS_SAMPLED) break;
  } catch (error) {
    // A damaged file is still named. If it is one of ours, its reader tells of the damage.
    if (!(error instanceof UserError)) throw error;
  }
  return rows;
}

function holdsOnly(rows: string[][], index: number, { cells = [] }: OtherKind): boolean {
  const filled = rows.flatMap((row) => row[index] || []);
  return filled.length > 0 && cells.some((pattern) => filled.every((cell) => pattern.test(cell)));
}

/**
 * Names a sheet that is another platform's, or that lists neither products nor pages, and refuses
 * it. `columnOf` gives the product column that a name stands for, if there is one.
 */
export async function refuseOtherKinds(
  sheet: Sheet,
  columnOf: (name: string) => string | undefined,
): Promise<void> {
  const { file, header } = sheet;
  const rows = await firstRows(sheet);
  const columns = header.map(columnOf);
  const listsProducts = columns.includes("name") && columns.includes("price");

  for (const kind of KINDS) {
    if (kind.unlessProducts && listsProducts) continue;
    const sure = header.filter((name) => kind.sureKeys.has(looseKey(name)));
    const usual = header.filter(
      (name, index) =>
        kind.usualKeys.has(looseKey(name)) || (!columns[index] && holdsOnly(rows, index, kind)),
    );
    if (sure.length === 0 && usual.length < (kind.needed ?? 3)) continue;
    const signs = [...new Set([...sure, ...usual])].slice(0, 3).map(quoted);
    const noun = signs.length === 1 ? "column" : "columns";
    throw new UserError(
      `${file} holds ${kind.holds}, judging by its ${noun} ${new Intl.ListFormat("en-GB").format(signs)}. ${kind.advice}`,
    );
  }
}
