import { expect, test } from "vitest";
import { openBackOffice, titleIn } from "../../../../tests/support/back-office";
import { listRevisions } from "./revisions";

test("shows a draft to shoppers only once it is published", async () => {
  const { en, create } = await openBackOffice();
  const tab = await create("sale");
  await tab.save({ title: "Sale" });
  expect(await en.visit("/sale")).toBeNull();
  await tab.publish();
  await tab.save({ title: "Bigger sale" });
  expect(await titleIn(en, "sale")).toBe("Sale");
  await tab.publish({ enabled: false });
  expect(await en.visit("/sale")).toBeNull();
});

test("has no draft after a save that changes nothing, or that undoes every change", async () => {
  const tab = await (await openBackOffice()).imported("about", { title: "About" });
  await tab.save({});
  expect((await tab.read()).draft).toBeNull();
  await tab.save({ title: "Other" });
  await tab.save({ title: "About" });
  expect((await tab.read()).draft).toBeNull();
});

test("restores the imported state, which is the first revision, under the present URL key", async () => {
  const { en, imported } = await openBackOffice();
  const tab = await imported("about", { title: "Imported" });
  expect(await tab.revisions()).toEqual(["1 imported Imported"]);
  await tab.publish({ title: "Second", identifier: "story" });
  await tab.save({ title: "Unfinished" });
  await tab.restore(1);
  await tab.publish();
  expect(await titleIn(en, "story")).toBe("Imported");
  expect(await tab.revisions()).toEqual([
    "4 published Imported",
    "3 draft Unfinished",
    "2 published Second",
    "1 imported Imported",
  ]);
});

test("lets one of two simultaneous saves through, and keeps the other as a revision", async () => {
  const { imported, tabOn } = await openBackOffice();
  const ann = await imported("about");
  const bob = await tabOn(ann.id, "bob");
  const outcomes = await Promise.all([ann.save({ title: "A" }), bob.save({ title: "B" })]);
  expect(outcomes.toSorted()).toEqual(["conflict", "done"]);
  const [won, lost] = outcomes[0] === "done" ? ["A", "B"] : ["B", "A"];
  expect((await ann.read()).fields.title).toBe(won);
  expect(await ann.revisions()).toContain(`2 draft ${lost}`);
});

test("refuses to publish, restore, discard or delete a draft that the merchant has not seen", async () => {
  const { imported, tabOn } = await openBackOffice();
  const ann = await imported("about");
  await (await tabOn(ann.id, "bob")).save({ title: "Bob's" });
  for (const act of [ann.publish, () => ann.restore(1), ann.discard, ann.remove]) {
    expect(await act()).toBe("conflict");
  }
  expect((await ann.read()).fields.title).toBe("Bob's");
});

test("keeps a draft as a revision when someone else carries on with it", async () => {
  const { imported, tabOn } = await openBackOffice();
  const ann = await imported("about");
  await ann.save({ title: "Ann's" });
  await (await tabOn(ann.id, "bob")).save({ title: "Bob's" });
  expect(await ann.revisions()).toContain("2 draft Ann's");
});

test("saves work on a page that was deleted meanwhile as a new draft", async () => {
  const { en, imported, tabOn } = await openBackOffice();
  const ann = await imported("about");
  await (await tabOn(ann.id, "bob")).remove();
  expect(await ann.save({ title: "Still mine" })).toBe("recreated");
  expect(await en.visit("/about")).toBeNull();
  await ann.publish();
  expect(await titleIn(en, "about")).toBe("Still mine");
});

test("replaces a later import only when told to, and keeps it as a revision", async () => {
  const { en, imported } = await openBackOffice();
  const tab = await imported("about", { title: "First import" });
  await tab.save({ title: "Draft" });
  await imported("about", { title: "Second import" });
  expect(await tab.publish()).toBe("outdated");
  expect(await titleIn(en, "about")).toBe("Second import");

  expect(await tab.publish({}, (await tab.read()).published.version)).toBe("done");
  expect(await tab.revisions()).toEqual([
    "3 published Draft",
    "2 imported Second import",
    "1 imported First import",
  ]);
});

test("saves content that the renderer would refuse, but does not publish it", async () => {
  const tab = await (await openBackOffice()).create("deep");
  await expect(tab.publish({ content: "<div>".repeat(300) })).rejects.toThrow("200 levels deep");
  expect(await tab.read()).toMatchObject({ published: null, draft: { title: "deep" } });
});

test("keeps the last 50 publications, and the import before them", async () => {
  const tab = await (await openBackOffice()).imported("about", { title: "Imported" });
  for (let count = 1; count <= 52; count++) await tab.publish({ title: `T${count}` });
  const revisions = await tab.revisions();
  expect(revisions).toHaveLength(51);
  expect(revisions.slice(-2)).toEqual(["4 published T3", "1 imported Imported"]);
});

test("keeps a replaced draft that has settings and no content yet", async () => {
  const { create, tabOn } = await openBackOffice();
  const ann = await create("sale");
  await ann.save({ title: "Ann's", metaDescription: "Long in the writing" });
  await (await tabOn(ann.id, "bob")).save({ title: "Bob's", metaDescription: null });
  expect(await ann.revisions()).toEqual(["1 draft Ann's"]);
});

test("keeps what an import replaces, though no one had edited it", async () => {
  const { imported } = await openBackOffice();
  await imported("about", { title: "First" });
  const tab = await imported("about", { title: "Second" });
  expect(await tab.revisions()).toEqual(["2 imported Second", "1 imported First"]);
});

test("marks one revision as live, and one as current, among those that are alike", async () => {
  const { db, imported } = await openBackOffice();
  const tab = await imported("about", { title: "A" });
  async function marks() {
    const revisions = await listRevisions(db, await tab.read());
    const numbers = (mark) => revisions.filter((each) => each[mark]).map(({ number }) => number);
    return { live: numbers("isLive"), current: numbers("isCurrent") };
  }
  await tab.publish({ title: "B" });
  await tab.publish({ title: "A" });
  expect(await marks()).toEqual({ live: [3], current: [3] });
  await tab.save({ title: "C" });
  expect(await marks()).toEqual({ live: [3], current: [] });
  await tab.restore(2);
  expect(await marks()).toEqual({ live: [3], current: [2] });
});
