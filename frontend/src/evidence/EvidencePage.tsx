import { Card, Group, Select, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useRef, useState } from "react";
import { api, bodyOf } from "../api/client";
import type { CaseEvidence, CaseRun } from "../api/types";
import { Purpose } from "../catalog/CasePage";
import { useCase } from "../catalog/queries";
import { VERDICTS, VerdictBadge } from "../common/badges";
import { BackLink } from "../common/PageHeader";
import { Loaded } from "../common/states";
import { useParam } from "../common/useParam";
import { ExpectedChart } from "../ladder/ExpectedChart";
import { Arrow, Ladder } from "../ladder/Ladder";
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
  const deciding = evidence.runs.findIndex((it) => it.verdict === evidence.verdict);
  const [shown, setShown] = useState(Math.max(deciding, 0));
  const run = evidence.runs[shown];
  return (
    <Stack>
      <Card>
        <SimpleGrid cols={{ base: 1, md: 2 }}>
          <div>
            <Group gap="xs" mb={4}>
              <Title order={2}>{evidence.id}</Title>
              <VerdictBadge verdict={evidence.verdict} />
            </Group>
            <Text size="sm">{evidence.reason}</Text>
            {evidence.runs.length > 1 && (
              <Select
                mt="sm"
                label={`This case ran ${evidence.runs.length} times`}
                description={run?.reason}
                inputWrapperOrder={["label", "input", "description"]}
                allowDeselect={false}
                value={String(shown)}
                onChange={(value) => setShown(Number(value))}
                data={evidence.runs.map((it, index) => ({
                  value: String(index),
                  label: `${index + 1}. ${it.variant || "Attempt"}: ${VERDICTS[it.verdict].label}`,
                }))}
              />
            )}
          </div>
          {description.data && <Purpose of={description.data} />}
        </SimpleGrid>
      </Card>
      <Messages key={shown} messages={run?.messages ?? []}>
        <Loaded query={description}>{(it) => <ExpectedChart lines={it.chart} />}</Loaded>
      </Messages>
    </Stack>
  );
}

function Messages({ messages, children }: { messages: CaseRun["messages"]; children: ReactNode }) {
  const [opened, setOpened] = useState(
    messages.findLast((it) => it.phase === "body" && it.fromEquipment) ?? messages[0],
  );
  const inspector = useRef<HTMLDivElement>(null);
  const began = Date.parse(messages[0]?.at ?? "");
  return (
    <SimpleGrid cols={{ base: 1, sm: 2, lg: opened ? 3 : 2 }} style={{ alignItems: "start" }}>
      <div>{children}</div>
      <Ladder title="Observed" rungs={messages} empty="No message was exchanged.">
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
