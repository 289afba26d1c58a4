import { Alert, Badge, Button, Card, Group, Menu, Progress, Stack, Text, Title } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { CalendarPlus, Download, GitCompareArrows } from "lucide-react";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Campaign, CaseVerdict } from "../api/types";
import { ActionDialog } from "../common/ActionDialog";
import { OutcomeBadge, PracticeBadge, SimulatedBadge, VERDICTS } from "../common/badges";
import { count, duration, period } from "../common/words";
import { useMove } from "../submissions/queries";
import classes from "./Overview.module.css";
import { isOpen } from "./queries";

const STATES: Record<Campaign["state"], { label: string; color: string }> = {
  BOOKED: { label: "Booked", color: "blue" },
  RUNNING: { label: "Running", color: "indigo" },
  FINISHED: { label: "Finished", color: "gray" },
  CANCELLED: { label: "Cancelled", color: "gray" },
  MISSED: { label: "Slot missed", color: "orange" },
  LOST: { label: "Probe lost", color: "orange" },
  REFUSED: { label: "Evidence refused", color: "red" },
};

const FILES: Record<string, string> = {
  "trace.pcapng": "Messages, for Wireshark",
  "links.pcapng": "Link layer frames, for Wireshark",
  "result.json": "Verdicts and reasons",
  "junit.xml": "Verdicts, for a CI server",
  "journal.jsonl": "What judging again needs",
};

/** Practice has no outcome to show: it certifies nothing, and may leave cases out. */
export function CampaignBadge({ of }: { of: Campaign }) {
  if (of.outcome && !of.practice) return <OutcomeBadge outcome={of.outcome} />;
  return (
    <Group gap={6}>
      {of.practice && <PracticeBadge />}
      <Badge color={STATES[of.state].color}>{STATES[of.state].label}</Badge>
    </Group>
  );
}

/** The verdicts that occur among the selected cases, worst first. */
export function tally({ counts }: Campaign) {
  return [
    { ...VERDICTS.FAIL, amount: counts.fail },
    { ...VERDICTS.ERROR, amount: counts.error },
    { ...VERDICTS.INCONC, amount: counts.inconc },
    { ...VERDICTS.NOT_RUN, amount: counts.notRun },
    { ...VERDICTS.PASS, amount: counts.pass },
  ].filter((it) => it.amount > 0);
}

export function Overview({ campaign, verdicts }: { campaign: Campaign; verdicts: CaseVerdict[] }) {
  const { startedAt, endedAt, slotStart, slotEnd } = campaign;
  return (
    <Card component="section" aria-label="Run">
      <Stack gap="sm">
        <Group justify="space-between" align="flex-start">
          <div>
            <Group gap="xs">
              <Title order={2}>Run {campaign.attempt}</Title>
              <CampaignBadge of={campaign} />
              {campaign.simulated && <SimulatedBadge />}
            </Group>
            <Text size="sm" c="dimmed">
              {campaign.benchName} · {startedAt && endedAt ? period(startedAt, endedAt) : period(slotStart, slotEnd)}
            </Text>
          </div>
          <Group gap="xs">
            {campaign.state === "BOOKED" && (
              <>
                <Button
                  component="a"
                  href={`/api/v1/campaigns/${campaign.id}/booking.ics`}
                  download
                  variant="default"
                  leftSection={<CalendarPlus size={15} />}
                >
                  Add to my calendar
                </Button>
                <Button component={Link} to="move" variant="default">
                  Move
                </Button>
              </>
            )}
            {isOpen(campaign) && <Cancel campaign={campaign} />}
            {campaign.state === "FINISHED" && (
              <Button component={Link} to="compare" variant="default" leftSection={<GitCompareArrows size={15} />}>
                Compare
              </Button>
            )}
            {campaign.evidence.length > 0 && <Downloads campaign={campaign} />}
          </Group>
        </Group>
        {campaign.note && (
          <Alert color="gray" p="sm">
            {campaign.note}
          </Alert>
        )}
        {isOpen(campaign) && !campaign.probeOnline && (
          <Alert color="orange">The bench's probe is offline. News of the run comes when it is back.</Alert>
        )}
        {campaign.findings.length > 0 && (
          <Alert color={campaign.outcome === "DOES_NOT_CONFORM" ? "red" : "gray"} p="sm">
            <details open={!campaign.simulated}>
              <summary>{count(campaign.findings.length, "finding")} of the static review</summary>
              {campaign.findings.map((finding) => (
                <div key={finding}>{finding}</div>
              ))}
            </details>
          </Alert>
        )}
        {campaign.state === "BOOKED" && (
          <Text size="sm">
            {count(campaign.selected, "test case")} will run when the slot begins, and take about{" "}
            {duration(campaign.secondsLeft ?? 0)}.
          </Text>
        )}
        {startedAt && <Advance campaign={campaign} verdicts={verdicts} />}
      </Stack>
    </Card>
  );
}

function Advance({ campaign, verdicts }: { campaign: Campaign; verdicts: CaseVerdict[] }) {
  const counted = tally(campaign);
  const done = counted.reduce((sum, it) => sum + it.amount, 0) - campaign.counts.notRun;
  const running = campaign.state === "RUNNING";
  return (
    <>
      <Group gap="4px 32px" align="baseline">
        <Text size="sm" c="dimmed">
          <span className={classes.figure}>{done}</span> of {count(campaign.selected, "case")} run
        </Text>
        {counted.map(({ label, color, amount }) => (
          <Text key={label} size="sm" c={`${color}.9`}>
            <span className={classes.figure}>{amount}</span> {label.toLowerCase()}
          </Text>
        ))}
        {running && (
          <Text size="sm" c="dimmed" ml="auto">
            {campaign.currentCase && (
              <>
                Now running <span className="case-id">{campaign.currentCase}</span> ·{" "}
              </>
            )}
            <b>
              {done < campaign.selected
                ? `about ${duration(Math.max(1, campaign.secondsLeft ?? 0))} left`
                : "uploading the evidence"}
            </b>
          </Text>
        )}
      </Group>
      {running && <Progress aria-label="Cases run" value={(100 * done) / campaign.selected} size="sm" />}
      {running && Date.now() + 1000 * (campaign.secondsLeft ?? 0) > Date.parse(campaign.slotEnd) && (
        <Alert color="orange">At this pace the slot ends before the run does. Cases that do not fit are not run.</Alert>
      )}
      <div className={classes.mosaic} aria-hidden>
        {verdicts
          .filter((it) => it.verdict !== "NOT_SELECTED")
          .map(({ id, verdict }) => (
            <i
              key={id}
              title={verdict ? `${id}: ${VERDICTS[verdict].label}` : id}
              data-current={running && !verdict && id === campaign.currentCase}
              style={
                verdict && verdict !== "NOT_RUN"
                  ? { background: `var(--mantine-color-${VERDICTS[verdict].color}-6)` }
                  : undefined
              }
            />
          ))}
      </div>
      <Text size="xs" c="dimmed">
        {campaign.state === "FINISHED"
          ? "The portal worked out these verdicts again from the recorded messages."
          : "These verdicts are the probe's word. They count only once the portal has worked them out again from the recorded messages."}
      </Text>
    </>
  );
}

function Cancel({ campaign: { id, state, cancelRequested } }: { campaign: Campaign }) {
  const [asking, dialog] = useDisclosure();
  const cancel = useMove(
    () => bodyOf(api.POST("/api/v1/campaigns/{id}/cancel", { params: { path: { id } } })),
    dialog.close,
  );
  const running = state === "RUNNING";
  const label = running ? "Cancel the run" : "Cancel the booking";
  return (
    <>
      <Button variant="default" onClick={dialog.open} disabled={cancelRequested}>
        {cancelRequested ? "Stopping…" : label}
      </Button>
      {asking && (
        <ActionDialog
          title={label}
          action={label}
          danger
          progress={cancel}
          onSubmit={cancel.mutate}
          onClose={dialog.close}
        >
          {running
            ? "The verdicts so far stay on record. The remaining cases are not run, so this run cannot show conformance."
            : "The slot becomes free for others, and another can be booked."}
        </ActionDialog>
      )}
    </>
  );
}

function Downloads({ campaign }: { campaign: Campaign }) {
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <Button variant="default" leftSection={<Download size={15} />}>
          Download evidence
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {campaign.evidence.map((file) => (
          <Menu.Item key={file} component="a" href={`/api/v1/campaigns/${campaign.id}/evidence/${file}`} download>
            {file}
            <Text size="xs" c="dimmed">
              {FILES[file]}
            </Text>
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
