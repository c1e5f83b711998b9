import type { ReactNode } from "react";
import website from "~/config/website";

export default function Head(): ReactNode {
  return (
    <>
      <link rel="icon" href="/favicon.ico" sizes="32x32" />
      <link rel="icon" href="/favicon.svg" type="image/svg+xml" />
      <link rel="apple-touch-icon" href="/apple-touch-icon.png" />
      <meta name="theme-color" content={website.themeColor} />
    </>
  );
}
