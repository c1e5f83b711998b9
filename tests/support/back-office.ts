import { onTestFinished } from "vitest";
import * as office from "../../extensions/local-store/back-office";
import { openShops } from "./catalog-shop";

const site = {
  shops: [
    { id: "en", magentoStoreCode: "en", locale: "en-US", url: "https://shop.example/en" },
    { id: "fr", magentoStoreCode: "fr", locale: "fr-FR", url: "https://shop.example/fr" },
  ],
  isRoute: (path) => path === "/search",
};

/** Two shops, and merchants who edit their pages as the admin's screens do. */
export async function openBackOffice() {
  const shops = await openShops();
  const db = await office.openDatabase({ dataDir: shops.dataDir });
  onTestFinished(() => db.destroy());
  const read = (id) => office.readDocument(db, id);

  /** A browser tab, which knows the document as it last saw it. */
  async function tabOn(id: string, author = "ann") {
    let seen = await read(id);
    const edit = () => ({ id, author, writer: author, expected: seen.version });
    async function refreshing(pending) {
      const outcome = await pending;
      if (outcome !== "conflict") seen = (await read(id)) ?? seen;
      return outcome;
    }
    const save = (changes) =>
      refreshing(office.saveDraft(db, { ...seen, ...edit() }, { ...seen.fields, ...changes }));
    return {
      id,
      save,
      async publish(changes = {}, replaces?: string) {
        await save(changes);
        return refreshing(office.publishDraft(db, { ...edit(), replaces }, site));
      },
      restore: (number) => refreshing(office.restoreRevision(db, edit(), number)),
      discard: () => refreshing(office.discardDraft(db, edit())),
      remove: () => office.deleteContent(db, edit()),
      translate: async (view) => tabOn(await office.translateContent(db, id, [view], author)),
      release: (name) => office.releaseIdentifier(db, id, name),
      broken: async (change) => office.usesBrokenBy(db, await read(id), change, site),
      read: () => read(id),
      revisions: async () =>
        (await office.listRevisions(db, await read(id))).map(
          ({ number, origin, title }) => `${number} ${origin} ${title}`,
        ),
    };
  }

  return {
    ...shops,
    db,
    tabOn,
    async create(identifier: string, { kind = "page", storeView = "", title = identifier } = {}) {
      return tabOn(
        await office.createContent(db, { kind, storeView, title, identifier }, "ann", site),
      );
    },
    /** Imports the page for all shops, and opens it. */
    async imported(identifier: string, values = {}) {
      await shops.writeContent([{ kind: "page", identifier, content: "<p>Hi</p>", ...values }]);
      const pages = await office.listContent(db, "page");
      return tabOn(pages.find((page) => page.identifier === identifier && !page.storeView).id);
    },
  };
}

export async function titleIn(shop, key: string) {
  return (await shop.query(`{ cmsPage(identifier: "${key}") { title } }`)).cmsPage?.title;
}
