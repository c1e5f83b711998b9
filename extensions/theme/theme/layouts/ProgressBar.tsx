import type { ReactNode } from "react";
import { useNavigation } from "react-router";

/** Runs along the top while the next page loads. Its styles hold it back, so a quick one shows none. */
export default function ProgressBar(): ReactNode {
  return useNavigation().state !== "idle" && <div className="progress-bar" />;
}
