import { Card, Text, Timeline } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import type { HistoryEntry } from "../api/types";
import { Pager, usePage } from "../common/DataTable";
import { Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { submissionKey, useSubmission } from "./queries";

export function HistoryPage() {
  const { id } = useSubmission();
  const page = usePage();
  const history = useQuery({
    queryKey: submissionKey(id, "history", page),
    queryFn: () => bodyOf(api.GET("/api/v1/submissions/{id}/history", { params: { path: { id }, query: { page } } })),
  });
  return <Loaded query={history}>{(entries) => <HistoryList entries={entries} />}</Loaded>;
}

type Entries = { items: HistoryEntry[]; page: number; size: number; total: number };

export function HistoryList({ entries }: { entries: Entries }) {
  return (
    <Card>
      <Timeline bulletSize={14} lineWidth={2} active={entries.items.length}>
        {entries.items.map((it) => (
          <Timeline.Item key={it.at + it.action + it.detail} title={capitalised(it.action)} fz="sm">
            <Text size="sm" style={{ overflowWrap: "anywhere" }}>
              {it.detail}
            </Text>
            <Text size="xs" c="dimmed">
              {it.actor} · {dateTime(it.at)}
            </Text>
          </Timeline.Item>
        ))}
      </Timeline>
      <Pager of={entries} />
    </Card>
  );
}

function capitalised(action: string): string {
  return action.charAt(0).toUpperCase() + action.slice(1);
}
