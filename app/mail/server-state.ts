import { within } from "../server/within";

/** Each look is a login, which providers count. */
const TRUSTED_MS = 30_000;
const RETRY_MS = 10_000;

/** Less than a health check may take. A server that greets slowly is not down. */
const WAIT_MS = 1500;

/** A login that works does not show that a server which refused a mail takes the next. */
const REFUSAL_MS = 35 * 60_000;

const commandOf = (error: unknown): unknown =>
  error instanceof Error && "command" in error ? error.command : undefined;

/** What is known of the mail server, from the mail that is sent and from a login now and then. */
export class ServerState {
  readonly #logIn: () => Promise<unknown>;
  #failure: unknown;
  #knownUntil = 0;
  #loggingIn: Promise<void> | undefined;

  constructor(logIn: () => Promise<unknown>) {
    this.#logIn = logIn;
  }

  noteSuccess(): void {
    this.#note(undefined, TRUSTED_MS);
  }

  noteFailure(error: unknown): void {
    const command = commandOf(error);
    // Nodemailer's own objection, before it has asked the server anything.
    if (command === "API") return;
    // A server that turns down one recipient or one message works.
    if (command === "RCPT TO" || command === "DATA") return this.noteSuccess();
    this.#note(error, command === "MAIL FROM" ? REFUSAL_MS : RETRY_MS);
  }

  /** Throws the server's last failure, if it has not worked since. */
  async check(): Promise<void> {
    if (performance.now() >= this.#knownUntil) {
      this.#loggingIn ??= this.#logIn()
        .then(
          () => this.noteSuccess(),
          (error: unknown) => this.#note(error, RETRY_MS),
        )
        .finally(() => (this.#loggingIn = undefined));
      await within(WAIT_MS, this.#loggingIn, null);
    }
    if (this.#failure) throw this.#failure;
  }

  #note(failure: unknown, forMs: number): void {
    this.#failure = failure;
    this.#knownUntil = performance.now() + forMs;
  }
}
