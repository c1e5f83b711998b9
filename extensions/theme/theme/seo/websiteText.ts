import website from "~/config/website";

/** A text of config/website.ts, in the closest language that it has. */
export default function websiteText(
  key: "defaultTitle" | "defaultDescription",
  locale: string,
): string {
  const text = website[key];
  if (typeof text === "string") return text;
  return text[locale] ?? text[locale.replace(/-.*/, "")] ?? Object.values(text)[0] ?? "";
}
