import { Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { FileBadge, SearchX } from "lucide-react";
import { useState } from "react";
import { useSearchParams } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Report } from "../api/types";
import { type Column, DataTable, Pager, usePage } from "../common/DataTable";
import { PageHeader } from "../common/PageHeader";
import { SearchBox } from "../common/SearchBox";
import { Empty, Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { DownloadReport, ReportBadges } from "./ReportParts";

export function ReportsPage() {
  const [, setParams] = useSearchParams();
  const [search, setSearch] = useState("");
  const [q] = useDebouncedValue(search.trim(), 250);
  const query = { q, page: usePage() };
  const reports = useQuery({
    queryKey: ["reports", query],
    queryFn: () => bodyOf(api.GET("/api/v1/reports", { params: { query } })),
    placeholderData: keepPreviousData,
  });
  const searchFromFirstPage = (text: string) => {
    setSearch(text);
    if (query.page > 0) setParams({}, { replace: true });
  };
  return (
    <>
      <PageHeader title="Reports" lead="Signed by the lab. Each PDF carries the evidence that its verdicts rest on.">
        <SearchBox label="Search the reports" value={search} onChange={searchFromFirstPage} />
      </PageHeader>
      <Loaded query={reports}>
        {(page) => {
          if (page.total === 0 && q)
            return (
              <Empty icon={SearchX} title="No report matches" text="Try a report's number, a product or a vendor." />
            );
          if (page.total === 0)
            return (
              <Empty icon={FileBadge} title="No reports yet" text="A report is issued when the lab approves a run." />
            );
          return (
            <>
              <DataTable label="Reports" rows={page.items} keyOf={(it) => it.id} columns={COLUMNS} />
              <Pager of={page} />
            </>
          );
        }}
      </Loaded>
    </>
  );
}

const COLUMNS: Column<Report>[] = [
  {
    heading: "Product",
    cell: (it) => (
      <>
        <Text size="sm" fw={600} style={{ overflowWrap: "anywhere" }}>
          {it.productName}
        </Text>
        <Text size="xs" c="dimmed">
          Version {it.versionName} · {it.organisation.name} · {it.suite}
        </Text>
      </>
    ),
  },
  {
    heading: "Number",
    cell: (it) => (
      <Text size="sm" textWrap="nowrap">
        {it.number}
      </Text>
    ),
  },

  { heading: "Outcome", cell: (it) => <ReportBadges of={it} /> },
  { heading: "Issued", cell: (it) => dateTime(it.issuedAt) },
  { heading: "File", cell: (it) => <DownloadReport of={it} size="xs" variant="default" /> },
];
