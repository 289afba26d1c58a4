import { Alert, Card, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import type { Bench } from "../api/types";
import { Loaded } from "../common/states";
import { period, TIME_ZONE } from "../common/words";
import { submissionKey, useSubmission } from "../submissions/queries";
import classes from "./BusyWeek.module.css";
import { startOfDay } from "./localTime";

type Span = { start: Date; end: Date };

const DAYS = [0, 1, 2, 3, 4, 5, 6];
const DAY_NAME = new Intl.DateTimeFormat(undefined, { weekday: "short", day: "numeric", month: "short" });

function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** When a bench is taken, in the seven days from the wanted slot. */
export function BusyWeek({ bench, wanted }: { bench: Bench; wanted: Span | undefined }) {
  const first = wanted?.start ?? new Date();
  const query = { from: startOfDay(first).toISOString(), to: startOfDay(first, DAYS.length).toISOString() };
  const busy = useQuery({
    queryKey: submissionKey(useSubmission().id, "busy", bench.id, query.from),
    queryFn: () => bodyOf(api.GET("/api/v1/benches/{id}/busy", { params: { path: { id: bench.id }, query } })),
    select: (slots) => slots.map((it) => ({ start: new Date(it.start), end: new Date(it.end) })),
    refetchInterval: 15_000,
  });
  return (
    <Card component="section" aria-label="Busy times">
      <Title order={2}>When {bench.name} is busy</Title>
      <Text size="sm" c="dimmed" mb="md">
        Times are in {TIME_ZONE}. Grey is taken, and blue is your choice.
      </Text>
      <Loaded query={busy}>
        {(taken) => (
          <>
            <div className={classes.week} aria-hidden>
              <div className={classes.hours}>
                {["00:00", "06:00", "12:00", "18:00"].map((hour) => (
                  <span key={hour}>{hour}</span>
                ))}
              </div>
              {DAYS.map((day) => (
                <Day
                  key={day}
                  day={{ start: startOfDay(first, day), end: startOfDay(first, day + 1) }}
                  taken={taken}
                  wanted={wanted}
                />
              ))}
            </div>
            {wanted && taken.some((it) => overlap(it, wanted)) && (
              <Alert color="orange" mt="md">
                Your choice overlaps a slot that is taken.
              </Alert>
            )}
            <Text size="sm" fw={550} mt="md">
              {taken.length === 0 ? "The bench is free all week." : "Taken"}
            </Text>
            {taken.map(({ start, end }) => (
              <Text key={start.getTime()} size="sm" c="dimmed">
                {period(start, end)}
              </Text>
            ))}
          </>
        )}
      </Loaded>
    </Card>
  );
}

function Day({ day, taken, wanted }: { day: Span; taken: Span[]; wanted: Span | undefined }) {
  // By the clock's reading, so that bars stay under their hours on a day when the clocks change.
  const percent = (time: Date) => {
    if (time <= day.start) return 0;
    return time >= day.end ? 100 : ((time.getHours() * 60 + time.getMinutes()) / (24 * 60)) * 100;
  };
  const place = ({ start, end }: Span) => ({ left: `${percent(start)}%`, right: `${100 - percent(end)}%` });
  return (
    <>
      <span>{DAY_NAME.format(day.start)}</span>
      <div className={classes.day}>
        {taken
          .filter((it) => overlap(it, day))
          .map((it) => (
            <i key={it.start.getTime()} style={place(it)} title={period(it.start, it.end)} />
          ))}
        {wanted && overlap(wanted, day) && <i className={classes.wanted} style={place(wanted)} />}
      </div>
    </>
  );
}
