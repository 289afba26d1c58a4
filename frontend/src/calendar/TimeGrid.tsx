import "@fullcalendar/react/skeleton.css";
import "@fullcalendar/react/themes/classic/theme.css";
import "@fullcalendar/react/themes/classic/palette.css";
import FullCalendar, { type EventInput } from "@fullcalendar/react";
import interaction from "@fullcalendar/react/interaction";
import classic from "@fullcalendar/react/themes/classic";
import timeGrid from "@fullcalendar/react/timegrid";

import type { BusySlot } from "../api/types";
import type { Span } from "./localTime";
import { LOOKS, lookOf } from "./looks";
import classes from "./TimeGrid.module.css";

const PLUGINS = [timeGrid, interaction, classic];
const CLOCK = { hour: "2-digit", minute: "2-digit", hour12: false } as const;
const DAY_NAME = new Intl.DateTimeFormat(undefined, { weekday: "short", day: "numeric" });

export type GridProps = {
  range: Span;
  busy: BusySlot[];
  wanted?: Span;
  onSelect?: (span: Span) => void;
  onOpen?: (slot: BusySlot) => void;
};

/** Days side by side, in the viewer's time zone. Everything that it does by mouse, a form beside it does too. */
export default function TimeGrid({ range, busy, wanted, onSelect, onOpen }: GridProps) {
  const events: EventInput[] = busy.map((slot, index) => ({
    id: String(index),
    start: slot.start,
    end: slot.end,
    title: slot.kind === "CLOSED" ? "" : slot.title || "Taken",
    display: slot.kind === "CLOSED" ? "background" : "block",
    color: lookOf(slot).color,
    contrastColor: lookOf(slot).ink,
    interactive: Boolean(onOpen && slot.id),
  }));
  if (wanted) events.push({ ...wanted, title: "Your choice", color: LOOKS.wanted.color });
  return (
    <div className={classes.grid}>
      <FullCalendar
        plugins={PLUGINS}
        initialView="timeGrid"
        visibleRange={range}
        headerToolbar={false}
        height="auto"
        allDaySlot={false}
        nowIndicator
        slotDuration="01:00"
        snapDuration="00:15"
        slotMinHeight={24}
        displayEventEnd={false}
        slotHeaderInnerClass={classes.hour}
        slotHeaderFormat={CLOCK}
        eventTimeFormat={CLOCK}
        dayHeaderContent={({ date }) => DAY_NAME.format(date)}
        events={events}
        selectable={onSelect !== undefined}
        selectLongPressDelay={300}
        select={({ start, end, view }) => {
          view.calendar.unselect();
          onSelect?.({ start, end });
        }}
        eventClick={({ event }) => {
          const slot = event.id ? busy[Number(event.id)] : undefined;
          if (slot?.id) onOpen?.(slot);
        }}
      />
    </div>
  );
}
