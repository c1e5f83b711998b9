import { lazyComponent, useLazy } from "devanture/preload";
import { Suspense, useState } from "react";

const Chart = lazyComponent(() => import("theme/modules/Speed/Chart"), { exportName: "Chart" });

function Fallback() {
  if (typeof document !== "undefined") document.body.setAttribute("data-fallback-shown", "");
  return <p>Loading the chart</p>;
}

export default function Lazy() {
  const [step, setStep] = useState<"idle" | "preloaded" | "shown">("idle");
  const {
    Component: Legend,
    loading,
    error,
    load,
  } = useLazy(() => import("theme/modules/Speed/Legend"));
  return (
    <>
      <button onClick={() => Chart.preload().then(() => setStep("preloaded"))}>Preload</button>
      <button onClick={() => setStep("shown")}>{`Show the chart (${step})`}</button>
      <Suspense fallback={<Fallback />}>{step === "shown" && <Chart title="The chart" />}</Suspense>
      <button onClick={load}>Show the legend</button>
      {loading && <p>Loading the legend</p>}
      {error && <p>The legend failed</p>}
      {Legend && <Legend />}
    </>
  );
}
