import {
  Alert,
  Button,
  Card,
  Grid,
  Group,
  NumberInput,
  Radio,
  SegmentedControl,
  Stack,
  Text,
  TextInput,
  Title,
} from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { CalendarCheck, CalendarClock, CalendarOff } from "lucide-react";
import { useState } from "react";
import { Link, useNavigate } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Bench } from "../api/types";
import { OnlineBadge, SimulatedBadge } from "../common/badges";
import { Empty, Failure, Loaded } from "../common/states";
import { duration, TIME_ZONE } from "../common/words";
import { useBenches } from "../lab/queries";
import { useSheet } from "../proforma/queries";
import { useOwns } from "../shell/session";
import { campaignAddress, useMove, useSubmission } from "../submissions/queries";
import { BusyWeek } from "./BusyWeek";
import { fromInput, nextQuarterHour, plusMinutes, toInput } from "./localTime";

export function BookingPage() {
  const submission = useSubmission();
  const owner = useOwns(submission.organisation);
  if (submission.state === "DRAFT") {
    return (
      <Empty
        icon={CalendarClock}
        title="The proforma comes first"
        text="A slot can be booked once the proforma is submitted."
      />
    );
  }
  if (submission.state !== "SUBMITTED" && submission.state !== "RETURNED") {
    return (
      <Empty
        icon={CalendarCheck}
        title="Nothing to book now"
        text="This submission has its run. Another can be booked if that one is cancelled or the lab returns it."
      >
        <Button component={Link} to="../runs" variant="default">
          Go to the run
        </Button>
      </Empty>
    );
  }
  if (!owner) return <Empty icon={CalendarClock} title="No slot is booked" text="The vendor books the slot." />;
  return <Booking />;
}

function Booking() {
  const { id, suite } = useSubmission();
  const sheet = useSheet(id);
  return (
    <Loaded query={useBenches(suite)}>
      {(benches) => {
        const suggested = benches.find((it) => it.online) ?? benches[0];
        if (!suggested) {
          return (
            <Empty
              icon={CalendarOff}
              title="No bench offers this suite yet"
              text="The lab must wire one up before you can book."
            />
          );
        }
        return (
          <Loaded query={sheet}>
            {(it) => <SlotForm benches={benches} suggested={suggested} estimate={it.estimateSeconds} />}
          </Loaded>
        );
      }}
    </Loaded>
  );
}

/** Half as long again as the estimate, in whole quarters of an hour. */
function roomyMinutes(estimateSeconds: number): number {
  return Math.max(1, Math.ceil((estimateSeconds * 1.5) / (15 * 60))) * 15;
}

function SlotForm({ benches, suggested, estimate }: { benches: Bench[]; suggested: Bench; estimate: number }) {
  const { id } = useSubmission();
  const navigate = useNavigate();
  const [benchId, setBenchId] = useState(suggested.id);
  const [when, setWhen] = useState("now");
  const [startText, setStartText] = useInputState(toInput(nextQuarterHour()));
  const [length, setLength] = useState<string | number>(roomyMinutes(estimate));

  const bench = benches.find((it) => it.id === benchId) ?? suggested;
  const now = when === "now";
  const start = now ? new Date() : fromInput(startText);
  const minutes = Number(length);
  const book = useMove(
    () => {
      const body = { benchId: bench.id, minutes, start: now ? null : start?.toISOString() };
      return bodyOf(api.POST("/api/v1/submissions/{id}/campaigns", { params: { path: { id } }, body }));
    },
    (campaign) => navigate(campaignAddress(id, campaign.id)),
  );

  return (
    <Grid>
      <Grid.Col span={{ base: 12, md: 5 }}>
        <Card>
          <Stack>
            <Title order={2}>Book a slot</Title>
            <Radio.Group label="Bench" value={bench.id} onChange={setBenchId}>
              <Stack gap="xs" mt={4}>
                {benches.map((it) => (
                  <BenchOption key={it.id} bench={it} />
                ))}
              </Stack>
            </Radio.Group>
            <SegmentedControl
              aria-label="When"
              value={when}
              onChange={setWhen}
              data={[
                { value: "now", label: "Now" },
                { value: "later", label: "At a set time" },
              ]}
            />
            {!now && (
              <TextInput
                type="datetime-local"
                label="Start"
                description={`In your time zone, ${TIME_ZONE}.`}
                value={startText}
                onChange={setStartText}
                error={start ? undefined : "Enter a date and a time that exist in your time zone."}
              />
            )}
            <NumberInput
              label="Length in minutes"
              description={`The run takes about ${duration(estimate)}. What it does not need is freed.`}
              min={1}
              max={99_999}
              clampBehavior="strict"
              allowDecimal={false}
              hideControls
              value={length}
              onChange={setLength}
            />
            {minutes * 60 < estimate && (
              <Alert color="orange">The slot is shorter than the estimate. Cases that do not fit are not run.</Alert>
            )}
            {now && !bench.online && (
              <Alert color="orange">This bench's probe is offline. The run cannot start until it is back.</Alert>
            )}
            <Failure error={book.error} />
            <Button disabled={!start || !(minutes > 0)} loading={book.isPending} onClick={() => book.mutate()}>
              {now ? "Start now" : "Book this slot"}
            </Button>
          </Stack>
        </Card>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 7 }}>
        <BusyWeek bench={bench} wanted={start && { start, end: plusMinutes(start, minutes) }} />
      </Grid.Col>
    </Grid>
  );
}

function BenchOption({ bench }: { bench: Bench }) {
  return (
    <Radio.Card value={bench.id} p="sm">
      <Group wrap="nowrap" align="flex-start" gap="sm">
        <Radio.Indicator />
        <div>
          <Group gap={6}>
            <Text size="sm" fw={600}>
              {bench.name}
            </Text>
            {bench.simulated && <SimulatedBadge />}
            <OnlineBadge online={bench.online} />
          </Group>
          <Text size="xs" c="dimmed" mt={2}>
            {bench.automated ? "Runs unattended." : "If a case needs the equipment operated, the portal asks you."}
          </Text>
        </div>
      </Group>
    </Radio.Card>
  );
}
