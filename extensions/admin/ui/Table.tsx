import type { ReactNode } from "react";

export interface Column<Row> {
  heading: string;
  /** A phone shows no headings, so a cell must make sense without its own. */
  cell(row: Row): ReactNode;
  isNumber?: boolean;
  /** Left out on a phone. */
  isMinor?: boolean;
}

interface TableProps<Row> {
  /** The first names the row. */
  columns: Column<Row>[];
  rows: Row[];
  /** Shown under the rows. */
  children?: ReactNode;
}

function classOf({ isNumber, isMinor }: Column<never>): string | undefined {
  return (
    [isNumber && "admin-number", isMinor && "admin-minor"].filter(Boolean).join(" ") || undefined
  );
}

export default function Table<Row extends { id: string | number }>(
  props: TableProps<Row>,
): ReactNode {
  const { columns, rows, children } = props;
  const [first, ...others] = columns;
  return (
    <div className="admin-table admin-list">
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.heading} className={classOf(column)}>
                {column.heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>
              <th scope="row">{first?.cell(row)}</th>
              {others.map((column) => (
                <td key={column.heading} className={classOf(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {children}
    </div>
  );
}
