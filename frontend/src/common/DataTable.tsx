import { Card, Pagination, Table } from "@mantine/core";
import type { ReactNode } from "react";
import { useSearchParams } from "react-router";

export type Column<T> = { heading: string; cell: (row: T) => ReactNode };

type Props<T> = { label: string; rows: T[]; keyOf: (row: T) => string; columns: Column<T>[] };

export function DataTable<T>({ label, rows, keyOf, columns }: Props<T>) {
  return (
    <Card p={0}>
      <Table className="stacking" aria-label={label}>
        <Table.Thead>
          <Table.Tr>
            {columns.map(({ heading }) => (
              <Table.Th key={heading} c="dimmed" fz="xs">
                {heading}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={keyOf(row)}>
              {columns.map(({ heading, cell }) => (
                <Table.Td key={heading}>{cell(row)}</Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Card>
  );
}

/** The page that the address asks for, counted from 0 as the API does. */
export function usePage(): number {
  const page = Number(useSearchParams()[0].get("page"));
  return Number.isInteger(page) && page > 0 ? page - 1 : 0;
}

export function Pager({ of }: { of: { page: number; size: number; total: number } }) {
  const [, setParams] = useSearchParams();
  const turnTo = (page: number) => setParams((params) => ({ ...Object.fromEntries(params), page: String(page) }));
  return (
    <Pagination
      mt="md"
      hideWithOnePage
      total={Math.ceil(of.total / of.size)}
      value={of.page + 1}
      onChange={turnTo}
      getControlProps={(control) => ({ "aria-label": `${control} page` })}
    />
  );
}
