import { Anchor, Button, Group, NativeSelect, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { FileBadge, SearchX } from "lucide-react";
import { useState } from "react";
import { Link, useSearchParams } from "react-router";
import { api, bodyOf } from "../api/client";
import type { DocumentStatus, Outcome, Report } from "../api/types";
import { OUTCOMES } from "../common/badges";
import { type Column, DataTable, Pager, usePage } from "../common/DataTable";
import { PageHeader } from "../common/PageHeader";
import { SearchBox } from "../common/SearchBox";
import { Empty, Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { holdsAny, useMe } from "../shell/session";
import { DownloadReport, ReportBadges, STATUSES } from "./ReportParts";

export function ReportsPage() {
  const [, setParams] = useSearchParams();
  const [search, setSearch] = useState("");
  const [q] = useDebouncedValue(search.trim(), 250);
  const [status, setStatus] = useState<DocumentStatus>();
  const [outcome, setOutcome] = useState<Outcome>();
  const auditing = holdsAny(useMe().data, ["staff", "auditor"]);
  const query = { q, status, outcome, page: usePage() };
  const reports = useQuery({
    queryKey: ["reports", query],
    queryFn: () => bodyOf(api.GET("/api/v1/reports", { params: { query } })),
    placeholderData: keepPreviousData,
  });
  const fromFirstPage =
    <T,>(set: (to: T) => void) =>
    (to: T) => {
      set(to);
      if (query.page > 0) setParams({}, { replace: true });
    };
  return (
    <>
      <PageHeader title="Reports" lead="Signed by the lab. Each PDF carries the evidence that its verdicts rest on.">
        {auditing && (
          <Button component={Link} to="audit-log" variant="default">
            Audit log
          </Button>
        )}
      </PageHeader>
      <Group gap="xs" mb="md">
        <SearchBox label="Search the reports" value={search} onChange={fromFirstPage(setSearch)} />
        <Filter label="Any status" choices={STATUSES} value={status} onChange={fromFirstPage(setStatus)} />
        <Filter label="Any outcome" choices={OUTCOMES} value={outcome} onChange={fromFirstPage(setOutcome)} />
      </Group>
      <Loaded query={reports}>
        {(page) => {
          if (page.total === 0 && (q || status || outcome))
            return (
              <Empty icon={SearchX} title="No report matches" text="Try a report's number, a product or a vendor." />
            );
          if (page.total === 0)
            return (
              <Empty
                icon={FileBadge}
                title="No reports yet"
                text="A report is issued when the lab has reviewed a run and signed."
              />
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

type FilterProps<T extends string> = {
  label: string;
  choices: Record<T, { label: string }>;
  value: T | undefined;
  onChange: (to: T | undefined) => void;
};

function Filter<T extends string>({ label, choices, value, onChange }: FilterProps<T>) {
  const keys = Object.keys(choices).filter((it): it is T => it in choices);
  return (
    <NativeSelect
      aria-label={label}
      data={[{ value: "", label }, ...keys.map((it) => ({ value: it, label: choices[it].label }))]}
      value={value ?? ""}
      onChange={({ currentTarget }) => onChange(keys.find((it) => it === currentTarget.value))}
    />
  );
}

const COLUMNS: Column<Report>[] = [
  {
    heading: "Product",
    cell: (it) => (
      <>
        <Anchor component={Link} to={`/reports/${it.id}`} size="sm" fw={600} style={{ overflowWrap: "anywhere" }}>
          {it.productName}
        </Anchor>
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
