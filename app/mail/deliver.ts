import { randomBytes } from "node:crypto";
import { mkdir, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import nodemailer, { type SendMailOptions, type Transporter } from "nodemailer";
import type { Logger } from "pino";
import type { Mail, MailSettings } from "./mailer";

const TIME_LIMITS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };

/** Under another name until it is whole, for whoever watches the folder. */
async function saveAsFile(message: SendMailOptions, id: string, dataDir: string): Promise<string> {
  const composer = nodemailer.createTransport({ streamTransport: true, newline: "windows" });
  const composed = await composer.sendMail(message);
  const folder = path.join(dataDir, "mail");
  const file = path.join(folder, `${new Date().toISOString().replaceAll(":", "")}-${id}`);
  await mkdir(folder, { recursive: true });
  // A file may hold a link that opens an account.
  await writeFile(`${file}.part`, composed.message, { mode: 0o600 });
  await rename(`${file}.part`, `${file}.eml`);
  return `${file}.eml`;
}

function transportTo(smtpUrl: string): Transporter {
  const url = new URL(smtpUrl);
  for (const [name, ms] of Object.entries(TIME_LIMITS)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(ms));
  }
  return nodemailer.createTransport(url.href);
}

/** Connects and logs in, and sends nothing. */
export async function logIn({ smtpUrl }: MailSettings): Promise<void> {
  if (smtpUrl) await transportTo(smtpUrl).verify();
}

export async function deliver(mail: Mail, settings: MailSettings, logger: Logger): Promise<void> {
  const { subject, text, html, senderName = "", id = randomBytes(16).toString("hex") } = mail;
  const { hostname } = new URL(settings.url);
  const from = settings.mailFrom ?? `no-reply@${hostname}`;
  const message: SendMailOptions = {
    from: from.includes("<") ? from : { name: senderName, address: from },
    to: { name: "", address: mail.to },
    messageId: `<${id}@${hostname}>`,
    headers: { "Auto-Submitted": "auto-generated" },
    subject,
    text,
    html,
  };
  if (!settings.smtpUrl) {
    const file = await saveAsFile(message, id, settings.dataDir);
    return logger.info({ file }, "A mail was saved and not sent, because SMTP_URL is not set");
  }
  await transportTo(settings.smtpUrl).sendMail(message);
}
