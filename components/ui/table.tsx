import type { ReactNode } from 'react';

interface Column<Row> {
  key: string;
  header: ReactNode;
  cell: (row: Row) => ReactNode;
  /** Left out on narrow screens. */
  wideOnly?: boolean;
}

interface TableProps<Row> {
  columns: Column<Row>[];
  rows: Row[];
  keyOf: (row: Row) => string | number;
}

export function Table<Row>({ columns, rows, keyOf }: TableProps<Row>): ReactNode {
  const classOf = ({ wideOnly }: Column<Row>): string =>
    `px-2 py-2.5 text-left align-top first:pl-4 last:pr-4 sm:px-3 ${wideOnly ? 'hidden md:table-cell' : 'max-md:wrap-anywhere'}`;
  return (
    <div className="rounded-lg border border-line bg-surface">
      <table className="w-full text-base">
        <thead className="text-sm whitespace-nowrap text-muted">
          <tr>
            {columns.map((column) => (
              <th key={column.key} className={classOf(column)}>
                {column.header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)} className="border-t border-line">
              {columns.map((column) => (
                <td key={column.key} className={classOf(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
