import {
  DataTypeNode,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  RawNode,
  type ColumnDefinitionNode,
  type Dialect,
} from "kysely";
import { PostgresDriver, type PostgresOptions } from "./driver";

/** As in SQLite, text sorts by code point whatever the database's locale, and numbers are wide. */
const PORTABLE_TYPES: Record<string, string> = {
  text: 'text collate "C"',
  integer: "bigint",
  real: "double precision",
};

class PortableCompiler extends PostgresQueryCompiler {
  protected override visitColumnDefinition(node: ColumnDefinitionNode): void {
    const type = DataTypeNode.is(node.dataType) && PORTABLE_TYPES[node.dataType.dataType];
    super.visitColumnDefinition(type ? { ...node, dataType: RawNode.createWithSql(type) } : node);
  }
}

export function postgresDialect(url: string, options: PostgresOptions): Dialect {
  return {
    createDriver: () => new PostgresDriver(url, options),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PortableCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}
