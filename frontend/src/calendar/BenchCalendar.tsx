import { ActionIcon, Button, Card, ColorSwatch, Group, Skeleton, Text, Title, useMatches } from "@mantine/core";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { lazy, Suspense, useMemo, useState } from "react";
import type { Bench } from "../api/types";
import { Failure } from "../common/states";
import { TIME_ZONE } from "../common/words";
import { startOfDay } from "./localTime";
import { LOOKS } from "./looks";
import { hoursInWords } from "./openingHours";
import { useBusy } from "./queries";
import type { GridProps } from "./TimeGrid";

const TimeGrid = lazy(() => import("./TimeGrid"));
const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

type Props = Omit<GridProps, "range" | "busy"> & { bench: Bench; hint: string };

/** When a bench is booked, closed or under maintenance. It turns to the wanted slot whenever that moves out of view. */
export function BenchCalendar({ bench, hint, ...grid }: Props) {
  const days = useMatches({ base: 3, sm: 7 }, { getInitialValueInEffect: false });
  const wantedDay = grid.wanted && startOfDay(grid.wanted.start).getTime();
  const [first, setFirst] = useState(() => new Date(wantedDay ?? Date.now()));
  const [followed, setFollowed] = useState(wantedDay);
  const range = useMemo(() => ({ start: startOfDay(first), end: startOfDay(first, days) }), [first, days]);
  const busy = useBusy(bench.id, range);
  if (wantedDay !== undefined && wantedDay !== followed) {
    setFollowed(wantedDay);
    if (wantedDay < range.start.getTime() || wantedDay >= range.end.getTime()) setFirst(new Date(wantedDay));
  }

  return (
    <Card component="section" aria-label="Calendar" p="md">
      <Group justify="space-between" mb="xs" gap="xs">
        <div>
          <Title order={2}>{DAY.formatRange(range.start, startOfDay(first, days - 1))}</Title>
          <Text size="xs" c="dimmed">
            Times are in {TIME_ZONE}. {hint}
          </Text>
        </div>
        <Group gap={4}>
          <ActionIcon
            variant="default"
            size={30}
            aria-label="Earlier days"
            onClick={() => setFirst(startOfDay(first, -days))}
          >
            <ChevronLeft size={16} />
          </ActionIcon>
          <Button variant="default" size="xs" onClick={() => setFirst(new Date())}>
            Today
          </Button>
          <ActionIcon variant="default" size={30} aria-label="Later days" onClick={() => setFirst(range.end)}>
            <ChevronRight size={16} />
          </ActionIcon>
        </Group>
      </Group>
      <Failure error={busy.error} title="The calendar may be out of date" retry={() => void busy.refetch()} />
      <Suspense fallback={<Skeleton height={600} role="status" aria-label="Loading" />}>
        <TimeGrid range={range} busy={busy.data ?? []} {...grid} />
      </Suspense>
      <Group gap="4px 16px" mt="xs" fz="xs" c="dimmed">
        {[LOOKS.seen, LOOKS.taken, LOOKS.maintenance, LOOKS.closed].map(({ label, color }) => (
          <Group key={label} gap={6}>
            <ColorSwatch color={color} size={12} radius={3} withShadow={false} opacity={label === "Closed" ? 0.3 : 1} />
            {label}
          </Group>
        ))}
        <span>{hoursInWords(bench.openingHours)}</span>
      </Group>
    </Card>
  );
}
