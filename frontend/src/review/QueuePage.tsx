import { Anchor, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Inbox } from "lucide-react";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import type { QueueEntry } from "../api/types";
import { OutcomeBadge } from "../common/badges";
import { type Column, DataTable, Pager, usePage } from "../common/DataTable";
import { PageHeader } from "../common/PageHeader";
import { Empty, Loaded } from "../common/states";
import { count, dateTime } from "../common/words";
import { useMayReview } from "./queries";

export function QueuePage() {
  const query = { page: usePage() };
  const queue = useQuery({
    queryKey: ["review-queue", query],
    queryFn: () => bodyOf(api.GET("/api/v1/review-queue", { params: { query } })),
    refetchInterval: 10_000,
  });
  return (
    <>
      <PageHeader
        title="Review queue"
        lead="Finished runs that wait for the lab: failures first, then the longest waiting."
      />
      <Loaded query={queue}>
        {(page) =>
          page.total === 0 ? (
            <Empty
              icon={Inbox}
              title="Nothing waits for review"
              text="A submission appears here when its run has finished."
            />
          ) : (
            <>
              <DataTable label="Review queue" rows={page.items} keyOf={(it) => it.submission.id} columns={COLUMNS} />
              <Pager of={page} />
            </>
          )
        }
      </Loaded>
    </>
  );
}

function NextStep({ of: { submission, approval } }: { of: QueueEntry }) {
  if (!useMayReview(submission.organisation)) return "A colleague's move: it is your own organisation";
  if (!approval) return "Your move: review";
  return approval.mine ? "A colleague's move: sign" : `Your move: sign what ${approval.reviewer} approved`;
}

const COLUMNS: Column<QueueEntry>[] = [
  {
    heading: "Product",
    cell: ({ submission: it }) => (
      <>
        <Anchor component={Link} to={`/submissions/${it.id}/review`} size="sm" fw={600}>
          {it.productName}
        </Anchor>
        <Text size="xs" c="dimmed">
          Version {it.versionName} · {it.organisation.name} · {it.suite}
        </Text>
      </>
    ),
  },
  {
    heading: "Evidence",
    cell: ({ submission }) => submission.outcome && <OutcomeBadge outcome={submission.outcome} />,
  },
  { heading: "Attempts", cell: (it) => count(it.attempts, "attempt") },
  { heading: "Next", cell: (it) => <NextStep of={it} /> },
  { heading: "Waiting since", cell: (it) => dateTime(it.submission.updatedAt) },
];
