const PAGE_SIZE = 25;

export interface Paged<Item> {
  items: Item[];
  total: number;
  /** From 1. */
  page: number;
  pageSize: number;
}

/** A page past the end gives the last. */
export async function readPage<Item>(
  wanted: number,
  total: number,
  read: (offset: number, limit: number) => Promise<Item[]>,
): Promise<Paged<Item>> {
  const page = Math.max(1, Math.min(wanted, Math.ceil(total / PAGE_SIZE)));
  const items = await read((page - 1) * PAGE_SIZE, PAGE_SIZE);
  return { items, total, page, pageSize: PAGE_SIZE };
}
