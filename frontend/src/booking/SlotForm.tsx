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
  Title,
} from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { CalendarOff } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Bench, BusySlot, Campaign, SlotInput } from "../api/types";
import { BenchCalendar } from "../calendar/BenchCalendar";
import { minutesIn, nextQuarterHour, plusMinutes, type Span, startOfDay } from "../calendar/localTime";
import { refreshCalendar, useBusy } from "../calendar/queries";
import { TimeInput } from "../calendar/TimeInput";
import { useCampaigns } from "../campaigns/queries";
import { OnlineBadge, SimulatedBadge } from "../common/badges";
import { Empty, Failure, Loaded } from "../common/states";
import { duration, zonedPeriod } from "../common/words";
import { useBenches } from "../lab/queries";
import { openTo, reservationInWords } from "../lab/reservation";
import { campaignAddress, submissionKey, useMove, useSubmission } from "../submissions/queries";

const LONGEST_MINUTES = 24 * 60;
/** What a click on the calendar selects. It moves the slot and keeps its length. */
const CLICK_MINUTES = 15;

const OBSTACLES: Record<BusySlot["kind"], string> = {
  BOOKED: "Your choice overlaps a slot that is taken.",
  MAINTENANCE: "The bench is under maintenance for some of that time.",
  CLOSED: "The bench is closed for some of that time.",
};

type Props = {
  title: string;
  /** Absent for all that are selected. */
  cases: string[] | undefined;
  moving?: Campaign;
  request: (slot: SlotInput) => Promise<Campaign>;
  children?: ReactNode;
};

/** Chooses a bench and a time, for a new booking or for one that is moved. */
export function SlotForm(props: Props) {
  const { suite, organisation } = useSubmission();
  return (
    <Loaded query={useBenches(suite)}>
      {(benches) => {
        const open = openTo(organisation.alias, benches);
        const suggested = open.find((it) => it.online) ?? open[0] ?? benches[0];
        if (suggested) return <Form {...props} benches={benches} suggested={suggested} />;
        return (
          <Empty
            icon={CalendarOff}
            title="No bench offers this suite yet"
            text="The lab must wire one up before you can book."
          />
        );
      }}
    </Loaded>
  );
}

/** Half as long again as the estimate, in whole quarters of an hour. */
function roomyMinutes(estimateSeconds: number): number {
  return Math.min(LONGEST_MINUTES, Math.max(1, Math.ceil((estimateSeconds * 1.5) / (15 * 60))) * 15);
}

function useEstimate(benchId: string, cases: string[] | undefined) {
  const { id } = useSubmission();
  return useQuery({
    queryKey: [...submissionKey(id, "estimate", benchId), cases],
    queryFn: () =>
      bodyOf(api.POST("/api/v1/submissions/{id}/estimate", { params: { path: { id } }, body: { benchId, cases } })),
    placeholderData: keepPreviousData,
  }).data?.seconds;
}

function Form({
  title,
  cases,
  moving,
  request,
  children,
  benches,
  suggested,
}: Props & { benches: Bench[]; suggested: Bench }) {
  const { id } = useSubmission();
  const navigate = useNavigate();
  const old = moving && { start: new Date(moving.slotStart), end: new Date(moving.slotEnd) };
  const last = useCampaigns(id).data?.[0];
  const [benchId, setBenchId] = useState(moving?.benchId);
  const [now, setNow] = useState(!moving);
  const [later, setLater] = useState<Date | undefined>(old?.start ?? nextQuarterHour());
  const [length, setLength] = useState<string | number | undefined>(old && minutesIn(old));

  const bench = benches.find((it) => it.id === (benchId ?? last?.benchId)) ?? suggested;
  const estimate = useEstimate(bench.id, cases);
  const shownLength = length ?? roomyMinutes(estimate ?? 0);
  const minutes = Number(shownLength);
  const start = now ? new Date() : later;
  const wanted = start && minutes > 0 ? { start, end: plusMinutes(start, minutes) } : undefined;
  const book = useMove(
    () => request({ benchId: bench.id, minutes, start: now ? null : start?.toISOString() }).finally(refreshCalendar),
    (campaign) => navigate(campaignAddress(id, campaign.id)),
  );
  const select = (span: Span) => {
    setNow(false);
    setLater(span.start);
    if (minutesIn(span) > CLICK_MINUTES) setLength(Math.min(LONGEST_MINUTES, minutesIn(span)));
  };

  return (
    <Grid>
      <Grid.Col span={{ base: 12, md: 4 }}>
        <Card p="md">
          <Stack gap="sm">
            <Title order={2}>{title}</Title>
            {children}
            <Radio.Group label="Bench" value={bench.id} onChange={setBenchId}>
              <Stack gap="xs" mt={4}>
                {benches.map((it) => (
                  <BenchOption key={it.id} bench={it} />
                ))}
              </Stack>
            </Radio.Group>
            <SegmentedControl
              aria-label="When"
              value={now ? "now" : "later"}
              onChange={(it) => setNow(it === "now")}
              data={[
                { value: "now", label: "Now" },
                { value: "later", label: "At a set time" },
              ]}
            />
            {!now && <TimeInput label="Start" value={later} onChange={setLater} />}
            <NumberInput
              label="Length in minutes"
              description={
                estimate === undefined
                  ? "What the run does not need is freed."
                  : `The run takes about ${duration(estimate)}${bench.automated ? "" : ", plus your time at the prompts"}. What it does not need is freed.`
              }
              max={LONGEST_MINUTES}
              clampBehavior="strict"
              allowDecimal={false}
              allowNegative={false}
              hideControls
              value={shownLength}
              onChange={setLength}
            />
            {estimate !== undefined && minutes * 60 < estimate && (
              <Alert color="orange">The slot is shorter than the estimate. Cases that do not fit are not run.</Alert>
            )}
            {now && !bench.online && (
              <Alert color="orange">This bench's probe is offline. The run cannot start until it is back.</Alert>
            )}
            {wanted && book.isIdle && <Obstacle bench={bench} wanted={wanted} own={moving?.id} />}
            {wanted && !now && (
              <Text size="sm" fw={550}>
                {zonedPeriod(wanted.start, wanted.end)}
              </Text>
            )}
            <Failure error={book.error} />
            <Button disabled={!wanted} loading={book.isPending} onClick={() => book.mutate()}>
              {now ? "Start now" : moving ? "Move to this slot" : "Book this slot"}
            </Button>
          </Stack>
        </Card>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 8 }}>
        <BenchCalendar bench={bench} wanted={wanted} onSelect={select} hint="Click or drag to choose a slot." />
      </Grid.Col>
    </Grid>
  );
}

function Obstacle({ bench, wanted, own }: { bench: Bench; wanted: Span; own: string | undefined }) {
  const busy = useBusy(bench.id, { start: startOfDay(wanted.start), end: startOfDay(wanted.end, 1) }).data;
  const found = busy?.find((it) => it.id !== own && new Date(it.start) < wanted.end && wanted.start < new Date(it.end));
  return found && <Alert color="orange">{OBSTACLES[found.kind]}</Alert>;
}

function BenchOption({ bench }: { bench: Bench }) {
  return (
    <Radio.Card value={bench.id} p="xs">
      <Group wrap="nowrap" align="flex-start" gap="sm">
        <Radio.Indicator />
        <div>
          <Text size="sm" fw={600}>
            {bench.name}
          </Text>
          <Group gap={6} mt={2}>
            {bench.simulated && <SimulatedBadge />}
            <OnlineBadge online={bench.online} />
          </Group>
          <Text size="xs" c="dimmed" mt={2}>
            {bench.automated ? "Runs unattended." : "You operate the equipment when asked."}
            {bench.reservation && ` ${reservationInWords(bench)}`}
          </Text>
        </div>
      </Group>
    </Radio.Card>
  );
}
