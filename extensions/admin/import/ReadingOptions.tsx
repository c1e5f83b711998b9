import type { ReactNode } from "react";
import { Options, Select } from "../ui/Field";

const ENCODINGS = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  macintosh: "Western European, from a Mac",
  shift_jis: "Japanese",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
};

function choice(label: string, name: string, labels: Record<string, string>): ReactNode {
  return (
    <Select label={label} name={name}>
      <Options blank="Detect" labels={labels} />
    </Select>
  );
}

const MERGE_MODES = {
  shop: "Keep the shop's changes, even in the cells that I edited",
  file: "Keep the shop's changes, except in the cells that I edited",
  off: "Undo the shop's changes, apart from its sales",
};

export function MergeOption(): ReactNode {
  return (
    <Select
      label="If the shop has changed since the export"
      name="merge"
      autoComplete="off"
      hint="For a file from “Export the products”, of which only the cells that you edited are imported."
    >
      <Options blank="Keep the shop's changes, and tell me of conflicts" labels={MERGE_MODES} />
    </Select>
  );
}

/** They settle what a file leaves ambiguous. */
export default function ReadingOptions(): ReactNode {
  return (
    <div className="admin-row">
      {choice("Decimal mark", "decimal", { point: "Point: 1,234.50", comma: "Comma: 1.234,50" })}
      {choice("Dates", "dateOrder", {
        dmy: "Day first: 31/12/2030",
        mdy: "Month first: 12/31/2030",
      })}
      {choice("Encoding", "encoding", ENCODINGS)}
    </div>
  );
}
