import type { Logger } from "pino";
import { within } from "../server/within";

const TIMEOUT_MS = 2000;

/** The endpoint is public, so callers share a result for this long. */
const FRESH_MS = 1000;

/** It fails by throwing, by answering false, or by taking over two seconds. */
export type HealthCheck = () => Promise<unknown>;

export interface HealthCheckOptions {
  /** What the merchant is told when it fails: what no longer works, and what to do. */
  advice?: string;
  /** For how long its result is reused. One second by default. */
  everyMs?: number;
}

/** Thrown by a check that words its own advice. A warning is shown, and leaves the shop healthy. */
export class HealthProblem extends Error {
  readonly isWarning: boolean;

  constructor(advice: string, { isWarning = false, cause }: ProblemOptions = {}) {
    super(advice, { cause });
    this.isWarning = isWarning;
  }
}

interface ProblemOptions extends ErrorOptions {
  isWarning?: boolean;
}

export interface Degradation {
  /** The check's. */
  name: string;
  advice: string;
  isWarning: boolean;
}

interface Entry extends HealthCheckOptions {
  name: string;
  check: HealthCheck;
  running?: Promise<void>;
  last?: Degradation;
}

/** `services.Health`: whether what the shop depends on answers. No check runs until it is asked. */
export class Health {
  readonly #entries = new Map<string, Entry>();
  readonly #logger: Logger | undefined;

  constructor(logger?: Logger) {
    this.#logger = logger;
  }

  addCheck(name: string, check: HealthCheck, options?: HealthCheckOptions): void {
    this.#entries.set(name, { ...options, name, check });
  }

  /** Whether each check passes, by name. One that only warns does. */
  async report(): Promise<Record<string, boolean>> {
    await this.#refresh();
    const entries = [...this.#entries.values()];
    return Object.fromEntries(entries.map(({ name, last }) => [name, !last || last.isWarning]));
  }

  /** What fails or warns. A check that takes longer than `waitMs` gives its former result. */
  async degradations(waitMs?: number): Promise<Degradation[]> {
    await (waitMs === undefined ? this.#refresh() : within(waitMs, this.#refresh(), null));
    return [...this.#entries.values()].flatMap(({ last }) => last ?? []);
  }

  #refresh(): Promise<unknown> {
    return Promise.all(
      [...this.#entries.values()].map((entry) => (entry.running ??= this.#run(entry))),
    );
  }

  async #run(entry: Entry): Promise<void> {
    const { name, last, everyMs = FRESH_MS } = entry;
    const problem = await problemOf(entry);
    entry.last = problem && { name, advice: problem.message, isWarning: problem.isWarning };
    if (problem && last?.isWarning !== problem.isWarning) {
      this.#logger?.warn({ check: name, err: problem.cause }, problem.message);
    } else if (last && !problem) {
      this.#logger?.info({ check: name }, "A health check passes again");
    }
    setTimeout(() => (entry.running = undefined), everyMs).unref();
  }
}

async function problemOf({ name, check, advice }: Entry): Promise<HealthProblem | undefined> {
  const told = advice ?? `The shop's "${name}" check fails. Tell whoever runs the shop's server.`;
  try {
    const answer = await within(TIMEOUT_MS, Promise.resolve(check()), false);
    return answer === false ? new HealthProblem(told) : undefined;
  } catch (cause) {
    return cause instanceof HealthProblem ? cause : new HealthProblem(told, { cause });
  }
}
