import { Alert, Card, Group, Select, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useRef, useState } from "react";
import { api, bodyOf } from "../api/client";
import type { CaseEvidence, CaseRun, Verdict } from "../api/types";
import { Purpose } from "../catalog/CasePage";
import { useCase } from "../catalog/queries";
import { VERDICTS, VerdictBadge } from "../common/badges";
import { BackLink } from "../common/PageHeader";
import { Loaded } from "../common/states";
import { useParam } from "../common/useParam";
import { ExpectedChart, portsOf } from "../ladder/ExpectedChart";
import { Arrow, Ladder, sideOf } from "../ladder/Ladder";
import { campaignAddress, useSubmission } from "../submissions/queries";
import { MessageInspector } from "./MessageInspector";

export function EvidencePage() {
  const submission = useSubmission();
  const path = { id: useParam("campaignId"), case: useParam("caseId") };
  const evidence = useQuery({
    queryKey: ["evidence", path],
    queryFn: () => bodyOf(api.GET("/api/v1/campaigns/{id}/cases/{case}", { params: { path } })),
  });
  return (
    <Stack gap="xs">
      <BackLink to={campaignAddress(submission.id, path.id)} label="All verdicts" />
      <Loaded query={evidence}>{(it) => <Evidence key={it.id} suite={submission.suite} evidence={it} />}</Loaded>
    </Stack>
  );
}

function Evidence({ suite, evidence }: { suite: string; evidence: CaseEvidence }) {
  const description = useCase(suite, evidence.id);
  const deciding = evidence.runs.findIndex(
    (it) => it.verdict === evidence.verdict && !(it.setAside && it.verdict !== "FAIL"),
  );
  const [shown, setShown] = useState(Math.max(deciding, 0));
  const run = evidence.runs[shown];
  const ports = [
    ...new Set([...portsOf(description.data?.chart ?? []), ...(run?.messages.map((it) => it.port) ?? [])]),
  ];
  return (
    <Stack>
      <Card>
        <SimpleGrid cols={{ base: 1, md: 2 }}>
          <div>
            <Group gap="xs" mb={4}>
              <Title order={2}>{evidence.id}</Title>
              <VerdictBadge verdict={evidence.verdict} />
            </Group>
            <Explanation verdict={run?.verdict ?? evidence.verdict} reason={run?.reason ?? evidence.reason} />
            {evidence.runs.length > 1 && (
              <Select
                mt="sm"
                label={`This case ran ${evidence.runs.length} times`}
                allowDeselect={false}
                value={String(shown)}
                onChange={(value) => setShown(Number(value))}
                data={evidence.runs.map((it, index) => ({
                  value: String(index),
                  label: `${index + 1}. ${it.variant || "Attempt"}: ${VERDICTS[it.verdict].label}${it.setAside ? ", then run again alone" : ""}`,
                }))}
              />
            )}
          </div>
          {description.data && <Purpose of={description.data} />}
        </SimpleGrid>
      </Card>
      <Messages key={shown} messages={run?.messages ?? []} ports={ports}>
        <Loaded query={description}>{(it) => <ExpectedChart lines={it.chart} ports={ports} />}</Loaded>
      </Messages>
    </Stack>
  );
}

const EXPLANATIONS: Partial<Record<Verdict, string>> = {
  FAIL: "The first difference from the expected chart",
  INCONC: "Why the purpose could not be reached",
  ERROR: "What went wrong in the lab",
};

function Explanation({ verdict, reason }: { verdict: Verdict; reason: string }) {
  const title = EXPLANATIONS[verdict];
  if (!title) return <Text size="sm">{reason}</Text>;
  return (
    <Alert role="note" color={VERDICTS[verdict].color} title={title} mt="xs" p="sm">
      {reason}
    </Alert>
  );
}

function Messages({
  messages,
  ports,
  children,
}: {
  messages: CaseRun["messages"];
  ports: string[];
  children: ReactNode;
}) {
  const [opened, setOpened] = useState(
    messages.findLast((it) => it.phase === "body" && it.fromEquipment) ?? messages[0],
  );
  const inspector = useRef<HTMLDivElement>(null);
  const began = Date.parse(messages[0]?.at ?? "");
  return (
    <SimpleGrid cols={{ base: 1, sm: 2, lg: opened ? 3 : 2 }} style={{ alignItems: "start" }}>
      <div>{children}</div>
      <Ladder title="Observed" ports={ports} rungs={messages} empty="No message was exchanged.">
        {(message) => (
          <button
            key={message.frame}
            type="button"
            aria-pressed={message.frame === opened?.frame}
            onClick={() => {
              setOpened(message);
              inspector.current?.scrollIntoView({ block: "nearest" });
            }}
          >
            <Arrow
              fromEquipment={message.fromEquipment}
              side={sideOf(message.port, ports)}
              where={`${message.port || message.link} · ${((Date.parse(message.at) - began) / 1000).toFixed(3)} s`}
            >
              <b>{message.name}</b> <small title="Frame of the trace">#{message.frame}</small>
            </Arrow>
          </button>
        )}
      </Ladder>
      {opened && (
        <div ref={inspector} style={{ position: "sticky", top: 72 }}>
          <MessageInspector key={opened.frame} message={opened} />
        </div>
      )}
    </SimpleGrid>
  );
}
