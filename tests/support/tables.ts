import { sql } from "kysely";

/** The search index, which each engine has its own form of, and the kernel's table of sessions. */
const NOT_THE_SHOPS = /^(searchTerms|storage$)/;

async function namesOf(db) {
  const tables = await db.introspection.getTables();
  return tables.map(({ name }) => name).filter((name) => !NOT_THE_SHOPS.test(name));
}

/** The rows of each table that the database itself lists, in a form that compares across engines. */
export async function tablesOf(db) {
  const tables: Record<string, string[]> = {};
  for (const name of await namesOf(db)) {
    const { rows } = await sql`select * from ${sql.id(name)}`.execute(db);
    tables[name] = rows.map((row) => JSON.stringify(row)).sort();
  }
  return tables;
}

const SAMPLES = {
  text: (name, place) => `${name} ${place} é`,
  smallint: () => 1,
  integer: (_, place) => 2 ** 33 + place,
  bigint: (_, place) => 2 ** 40 + place,
  real: (_, place) => place + 0.1,
  "double precision": (_, place) => place + 0.1,
};

/** Gives a row to each empty table of a SQLite database, with a value of its own in each column. */
export async function fillEmptyTables(db) {
  const all = async (query) => (await query.execute(db)).rows;
  async function fill(table) {
    const [row] = await all(sql`select * from ${sql.id(table)} limit 1`);
    if (row) return row;
    const made = {};
    for (const { name, type, cid } of await all(sql`select * from pragma_table_info(${table})`)) {
      made[name] = SAMPLES[type.toLowerCase()](table, cid);
    }
    for (const key of await all(sql`select * from pragma_foreign_key_list(${table})`)) {
      made[key.from] = (await fill(key.table))[key.to];
    }
    await db.insertInto(table).values(made).execute();
    return made;
  }
  for (const table of await namesOf(db)) await fill(table);
}
