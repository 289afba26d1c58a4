import { Anchor, Button, Card, Grid, Group, NativeSelect, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { CalendarOff, Wrench } from "lucide-react";
import { useState } from "react";
import { Link, useNavigate, useSearchParams } from "react-router";
import { allPages, api, bodyOf } from "../api/client";
import type { Bench, BusySlot } from "../api/types";
import { PracticeBadge } from "../common/badges";
import { PageHeader } from "../common/PageHeader";
import { Empty, Loaded } from "../common/states";
import { period } from "../common/words";
import { useBenches } from "../lab/queries";
import { useRole } from "../shell/session";
import { campaignAddress } from "../submissions/queries";
import { BenchCalendar } from "./BenchCalendar";
import { nextQuarterHour, plusMinutes, type Span } from "./localTime";
import { CallOffMaintenance, PlanMaintenance } from "./Maintenance";
import { CALENDAR_REFRESH_MS } from "./queries";

export function CalendarPage() {
  const [params] = useSearchParams();
  return (
    <Loaded query={useBenches()}>
      {(benches) => {
        const bench = benches.find((it) => it.id === params.get("bench")) ?? benches[0];
        if (bench) return <Schedule benches={benches} bench={bench} />;
        return <Empty icon={CalendarOff} title="No benches yet" text="The calendar shows when each bench is free." />;
      }}
    </Loaded>
  );
}

function Schedule({ benches, bench }: { benches: Bench[]; bench: Bench }) {
  const [, setParams] = useSearchParams();
  const navigate = useNavigate();
  const staff = useRole("staff");
  const [planning, setPlanning] = useState<Span>();
  const [callingOff, setCallingOff] = useState<BusySlot>();
  const open = (slot: BusySlot) => {
    if (slot.id && slot.submissionId) navigate(campaignAddress(slot.submissionId, slot.id));
    else if (staff) setCallingOff(slot);
  };
  return (
    <>
      <PageHeader title="Calendar" lead="When each bench is free. A slot is booked from the page of its submission.">
        <Group gap="xs">
          <NativeSelect
            aria-label="Bench"
            maw={300}
            data={benches.map((it) => ({ value: it.id, label: it.name }))}
            value={bench.id}
            onChange={(event) => setParams({ bench: event.currentTarget.value }, { replace: true })}
          />
          {staff && (
            <Button
              leftSection={<Wrench size={15} />}
              onClick={() => setPlanning({ start: nextQuarterHour(), end: plusMinutes(nextQuarterHour(), 60) })}
            >
              Plan maintenance
            </Button>
          )}
        </Group>
      </PageHeader>
      <Grid>
        <Grid.Col span={{ base: 12, md: 9 }}>
          <BenchCalendar
            bench={bench}
            hint={staff ? "Drag to plan maintenance, or choose an entry to open it." : "Choose a booking to open it."}
            onSelect={staff ? setPlanning : undefined}
            onOpen={open}
          />
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 3 }}>
          <Upcoming />
        </Grid.Col>
      </Grid>
      {planning && <PlanMaintenance bench={bench} span={planning} onClose={() => setPlanning(undefined)} />}
      {callingOff && <CallOffMaintenance bench={bench} block={callingOff} onClose={() => setCallingOff(undefined)} />}
    </>
  );
}

function Upcoming() {
  const booked = useQuery({
    queryKey: ["calendar", "booked"],
    queryFn: () =>
      allPages((paging) => bodyOf(api.GET("/api/v1/campaigns", { params: { query: { ...paging, state: "BOOKED" } } }))),
    refetchInterval: CALENDAR_REFRESH_MS,
  });
  return (
    <Card component="section" aria-label="Coming up" p="md">
      <Title order={2} mb="xs">
        Coming up
      </Title>
      <Loaded query={booked}>
        {(campaigns) => (
          <Stack gap="sm">
            {campaigns.length === 0 && (
              <Text size="sm" c="dimmed">
                Nothing is booked.
              </Text>
            )}
            {campaigns.toReversed().map((it) => (
              <div key={it.id}>
                <Anchor component={Link} to={campaignAddress(it.submissionId, it.id)} size="sm" fw={600} mr={6}>
                  {it.productName} {it.versionName}
                </Anchor>
                {it.practice && <PracticeBadge />}
                <Text size="sm">{period(it.slotStart, it.slotEnd)}</Text>
                <Text size="xs" c="dimmed">
                  {it.benchName}
                </Text>
              </div>
            ))}
          </Stack>
        )}
      </Loaded>
    </Card>
  );
}
