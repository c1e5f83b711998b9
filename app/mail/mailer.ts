import type { Logger } from "pino";
import type { Settings } from "../settings/settings";
import { ServerState } from "./server-state";

export interface Mail {
  /** One address. */
  to: string;
  subject: string;
  text: string;
  html?: string;
  /** Shown as the sender, unless FRONT_COMMERCE_MAIL_FROM names one. */
  senderName?: string;
  /** Letters and digits that are the same in each attempt, so that mailboxes can drop a repeat. */
  id?: string;
}

export type MailSettings = Pick<Settings, "url" | "dataDir" | "smtpUrl" | "mailFrom">;

/** `services.Mail`: sends to SMTP_URL, or else writes `.eml` files in the data folder. */
export class Mailer {
  readonly #settings: MailSettings;
  readonly #logger: Logger;
  readonly #server = new ServerState(async () => (await import("./deliver")).logIn(this.#settings));

  constructor(settings: MailSettings, logger: Logger) {
    this.#logger = logger;
    this.#settings = settings;
  }

  /** Makes one attempt, and throws if it fails. An SMTP refusal has its `response` and `responseCode`. */
  async send(mail: Mail): Promise<void> {
    const { deliver } = await import("./deliver");
    try {
      await deliver(mail, this.#settings, this.#logger);
      this.#server.noteSuccess();
    } catch (error) {
      this.#server.noteFailure(error);
      throw error;
    }
  }

  /** Throws if the mail server is down, or refuses the shop. It seldom has to ask the server. */
  checkServer(): Promise<void> {
    return this.#server.check();
  }
}
