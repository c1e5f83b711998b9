import { once } from "node:events";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, expect, test } from "vitest";
import { addMember } from "../../extensions/local-store/back-office/staff/members";
import { openDatabase } from "../../extensions/local-store/database/open";
import { ADDRESS } from "../cluster/traffic";
import { faults, Shopper } from "../contract/shopper";
import { startBucket } from "../support/bucket";
import { freePort } from "../support/processes";
import { startShop } from "../support/shop";
import { mountSmallDisk } from "../support/small-disk";

const LIMIT = 5;
const WAIT = { timeout: 30_000, interval: 200 };
const PASSWORD = "a long enough password";
const ADD = 'mutation { addToCart(items: [{ sku: "MUG" }]) { errors { code } } }';

let disk, bucket, smtp, smtpPort, shop, db;
let mailsTaken = 0;
const cookies = { stranger: "" };

async function startSmtp() {
  smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onData: (stream, _session, done) => stream.resume().on("end", () => done(void mailsTaken++)),
  });
  await once(smtp.listen(smtpPort, "127.0.0.1"), "listening");
}
const stopSmtp = () => new Promise((resolve) => smtp.close(resolve));

beforeAll(async () => {
  [disk, bucket, smtpPort] = [mountSmallDisk(), await startBucket(), await freePort()];
  await startSmtp();
  const sheet = path.join(disk.folder, "products.csv");
  writeFileSync(sheet, "sku,name,price,qty\nMUG,Mug,10,100");
  shop = await startShop({
    imports: [[sheet]],
    env: {
      ...bucket.env,
      FRONT_COMMERCE_DATA_DIR: disk.folder,
      FRONT_COMMERCE_MAX_REQUESTS: String(LIMIT),
      SMTP_URL: `smtp://127.0.0.1:${smtpPort}`,
    },
  });
  db = await openDatabase({ dataDir: disk.folder });
  for (const role of ["owner", "editor"]) {
    const login = { email: `${role}@shop.example`, password: PASSWORD };
    await addMember(db, { ...login, role });
    const { headers } = await post("/admin/login", login);
    cookies[role] = headers.getSetCookie().at(-1).split(";")[0];
  }
});
afterAll(async () => {
  await Promise.all([shop?.stop(), db?.destroy(), bucket.stop(), stopSmtp()]);
  disk.remove();
});

const post = (to, form) =>
  fetch(shop.url + to, { method: "POST", body: new URLSearchParams(form), redirect: "manual" });
const guest = () =>
  new Shopper({ url: `${shop.url}/en`, address: ADDRESS, paymentMethod: "bank-transfer" });

async function health() {
  const response = await fetch(`${shop.url}/__front-commerce/health`);
  return { status: response.status, ...(await response.json()) };
}

async function alertsOn(screen, role = "owner") {
  const response = await fetch(shop.url + screen, { headers: { cookie: cookies[role] } });
  expect([response.status, response.redirected]).toEqual([200, false]);
  return /<section class="admin-alerts".*?<\/section>/s.exec(await response.text())?.[0] ?? "";
}

async function expectRecovery() {
  await expect.poll(health, WAIT).toMatchObject({ status: 200, healthy: true, degraded: [] });
  expect(await alertsOn("/admin")).toBe("");
}

test("with the bucket and the mail server down, health names them and owners are told", async () => {
  await expectRecovery();
  bucket.stop();
  await stopSmtp();
  await guest().buy({ sku: "MUG" });
  await expect.poll(health, WAIT).toMatchObject({
    status: 503,
    healthy: false,
    checks: { media: false, mail: false, disk: true, catalog: true },
    degraded: ["media", "mail", "mailWaiting"],
  });
  for (const screen of ["/admin", "/admin/orders", "/admin/account"]) {
    expect(await alertsOn(screen)).toMatch(/storage of your images.*mail server.*1 e-mail/);
  }
  expect(await alertsOn("/admin", "editor")).toBe("");
  expect(await alertsOn("/admin/login", "stranger")).toBe("");
  expect((await fetch(`${shop.url}/__front-commerce/ready`)).status).toBe(200);

  await Promise.all([bucket.restart(), startSmtp()]);
  await expectRecovery();
  expect(mailsTaken).toBe(1);
});

test("a disk that fills up is warned of, then fails health, and no order is half taken", async (t) => {
  if (!disk.isSmall) t.skip("It needs the right to mount a tmpfs.");
  const shopper = guest();
  await shopper.add({ sku: "MUG" });
  const form = await shopper.form();
  disk.fill(2_000_000);
  await expect.poll(health, WAIT).toMatchObject({ status: 200, degraded: ["disk"] });
  expect(await alertsOn("/admin")).toMatch(/nearly full: \d MB are left/);

  disk.fill();
  await expect.poll(health, WAIT).toMatchObject({ status: 503, checks: { disk: false } });
  expect(await alertsOn("/admin/orders")).toContain("disk is full");
  expect(await alertsOn("/admin/login", "stranger")).toContain("disk is full");
  const refused = await guest().send(ADD);
  expect([refused.status, refused.headers.has("retry-after")]).toEqual([503, true]);
  await expect(shopper.place(form)).rejects.toThrow();
  expect((await fetch(`${shop.url}/en/mug.html`)).status).toBe(200);

  const orders = async () => (await db.selectFrom("orders").select("id").execute()).length;
  const before = await orders();
  disk.free();
  await expectRecovery();
  expect(faults(await shopper.place(form))).toEqual([]);
  expect(await orders()).toBe(before + 1);
});

test("beyond the limit, GraphQL and forms get a 503 that changes nothing, while the rest waits", async () => {
  const lines = async () => (await db.selectFrom("cartLines").select("id").execute()).length;
  const before = await lines();
  const holder = await db.startTransaction().execute();
  const adding = Array.from({ length: LIMIT + 1 }, () => guest().send(ADD));
  const refused = await Promise.race(adding);
  const form = await post("/en/cart", { intent: "add", sku: "MUG" });
  const page = await fetch(`${shop.url}/en/mug.html?uncached`);
  await holder.rollback().execute();

  for (const { status, headers } of [refused, form]) {
    expect([status, headers.get("retry-after")]).toEqual([503, "5"]);
  }
  expect((await refused.json()).errors).toEqual([
    {
      message: expect.stringContaining("nothing was changed"),
      extensions: { code: "UNAVAILABLE" },
    },
  ]);
  expect(await form.text()).toMatch(/<h1[^>]*>Temporarily unavailable/);
  expect(page.status).toBe(200);
  await Promise.all(adding);
  expect(await lines()).toBe(before + LIMIT);
});
