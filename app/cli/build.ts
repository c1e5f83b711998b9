import { findFreshBuild } from "../build/builds";

export async function runBuild(root: string, ifNeeded: boolean): Promise<void> {
  if (ifNeeded && findFreshBuild(root)) return;
  console.log("Building the shop…");
  const { build } = await import("../build/build");
  await build(root);
  console.log(`Built in ${process.uptime().toFixed(1)} s.`);
}

export async function runCodegen(root: string): Promise<void> {
  const { composeProject } = await import("../build/compose");
  await composeProject(root);
}
