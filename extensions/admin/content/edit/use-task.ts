import { useState } from "react";
import { problemOf } from "../../send";

export interface Task {
  isRunning: boolean;
  problem: string | null;
  run(work: () => Promise<unknown>): void;
}

/** Runs what a button asks for, one thing at a time, and keeps the reason why it failed. */
export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, "run">>({ isRunning: false, problem: null });
  function run(work: () => Promise<unknown>): void {
    if (state.isRunning) return;
    setState({ isRunning: true, problem: null });
    work().then(
      () => setState({ isRunning: false, problem: null }),
      (error) => setState({ isRunning: false, problem: problemOf(error) }),
    );
  }
  return { ...state, run };
}
