import { Anchor, Group, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { ClipboardList } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Submission } from "../api/types";
import { OutcomeBadge } from "../common/badges";
import { type Column, DataTable, Pager, usePage } from "../common/DataTable";
import { PageHeader } from "../common/PageHeader";
import { Empty, Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { StateBadge, WhoseMove } from "./Standing";

export function SubmissionsPage() {
  return (
    <>
      <PageHeader title="Submissions" lead="Each takes one version of a product through one test suite." />
      <SubmissionList filter={{}}>
        <Empty icon={ClipboardList} title="No submissions yet" text="A vendor starts one from the page of a product." />
      </SubmissionList>
    </>
  );
}

type Props = {
  filter: { state?: Submission["state"]; productId?: string };
  /** Shown if there is none. */
  children: ReactNode;
};

export function SubmissionList({ filter, children }: Props) {
  const query = { ...filter, page: usePage() };
  const submissions = useQuery({
    queryKey: ["submissions", query],
    queryFn: () => bodyOf(api.GET("/api/v1/submissions", { params: { query } })),
    refetchInterval: 10_000,
  });
  return (
    <Loaded query={submissions}>
      {(page) =>
        page.total === 0 ? (
          children
        ) : (
          <>
            <DataTable label="Submissions" rows={page.items} keyOf={(it) => it.id} columns={COLUMNS} />
            <Pager of={page} />
          </>
        )
      }
    </Loaded>
  );
}

const COLUMNS: Column<Submission>[] = [
  {
    heading: "Product",
    cell: (it) => (
      <>
        <Anchor component={Link} to={`/submissions/${it.id}`} size="sm" fw={600}>
          {it.productName}
        </Anchor>
        <Text size="xs" c="dimmed">
          Version {it.versionName} · {it.organisation.name}
        </Text>
      </>
    ),
  },
  { heading: "Suite", cell: (it) => it.suite },
  {
    heading: "State",
    cell: (it) => (
      <Group gap={6}>
        <StateBadge of={it} />
        {it.outcome && <OutcomeBadge outcome={it.outcome} />}
      </Group>
    ),
  },
  { heading: "Next", cell: (it) => <WhoseMove of={it} /> },
  { heading: "Last change", cell: (it) => dateTime(it.updatedAt) },
];
