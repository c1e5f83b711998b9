import type { LabelledValue } from "devanture/commerce";

/** Every text is plain. It is escaped here, and nowhere else. */
export type Block =
  | { type: "paragraph" | "heading"; text: string }
  | { type: "table"; rows: (LabelledValue & { isTotal?: boolean })[] }
  | { type: "link"; text: string; url: string };

export interface Letter {
  subject: string;
  blocks: Block[];
}

function textOf(block: Block): string {
  if (block.type === "table")
    return block.rows.map((row) => `${row.label}  ${row.value}`).join("\n");
  return block.type === "link" ? `${block.text}\n${block.url}` : block.text;
}

export function renderText({ blocks }: Letter, shopName: string): string {
  return `${[...blocks.map(textOf), shopName].join("\n\n")}\n`;
}

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

// Mail programs drop stylesheets.
const PAGE = "max-width:560px;margin:0 auto;padding:24px;font:16px/1.5 system-ui,sans-serif";
const CELL = "padding:8px 0;border-bottom:1px solid #e5e2dc;vertical-align:top";
const BUTTON =
  "display:inline-block;padding:12px 20px;background:#1f1d1a;color:#fff;text-decoration:none";

function rowOf({ label, value, isTotal }: LabelledValue & { isTotal?: boolean }): string {
  return (
    `<tr${isTotal ? ' style="font-weight:600"' : ""}><td style="${CELL}">${escape(label)}</td>` +
    `<td align="right" style="${CELL};padding-left:16px">${escape(value)}</td></tr>`
  );
}

function htmlOf(block: Block): string {
  switch (block.type) {
    case "heading":
      return `<h2 style="margin:28px 0 0;font-size:18px">${escape(block.text)}</h2>`;
    case "paragraph":
      return `<p>${escape(block.text).replaceAll("\n", "<br>")}</p>`;
    case "table":
      return `<table width="100%" cellspacing="0" style="font:inherit">${block.rows.map(rowOf).join("")}</table>`;
    case "link":
      return `<p><a href="${escape(block.url)}" style="${BUTTON}">${escape(block.text)}</a></p>`;
  }
}

export function renderHtml({ subject, blocks }: Letter, shopName: string, locale: string): string {
  return [
    `<!doctype html><html lang="${escape(locale)}"><head><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width">',
    `<title>${escape(subject)}</title></head><body><div style="${PAGE}">`,
    `<p style="color:#6b665e">${escape(shopName)}</p>`,
    `<h1 style="font-size:24px;line-height:1.25">${escape(subject)}</h1>`,
    ...blocks.map(htmlOf),
    "</div></body></html>",
  ].join("\n");
}
