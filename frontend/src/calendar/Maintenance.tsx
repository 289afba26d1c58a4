import { TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { api, bodyOf, sent } from "../api/client";
import type { Bench, BusySlot } from "../api/types";
import { ActionDialog } from "../common/ActionDialog";
import { period } from "../common/words";
import type { Span } from "./localTime";
import { refreshCalendar } from "./queries";
import { TimeInput } from "./TimeInput";

type Props = { bench: Bench; onClose: () => void };

export function PlanMaintenance({ bench: { id, name }, span, onClose }: Props & { span: Span }) {
  const [start, setStart] = useState<Date | undefined>(span.start);
  const [end, setEnd] = useState<Date | undefined>(span.end);
  const [reason, setReason] = useInputState("");
  const plan = useMutation({
    mutationFn: (chosen: Span) => {
      const body = { start: chosen.start.toISOString(), end: chosen.end.toISOString(), reason };
      return bodyOf(api.POST("/api/v1/benches/{id}/maintenance", { params: { path: { id } }, body }));
    },
    onSuccess: () => refreshCalendar().then(onClose),
  });
  return (
    <ActionDialog
      title={`Maintenance of ${name}`}
      action="Block this time"
      progress={plan}
      onSubmit={() => start && end && plan.mutate({ start, end })}
      onClose={onClose}
    >
      <TextInput
        label="Reason"
        description="Vendors can read it."
        required
        data-autofocus
        value={reason}
        onChange={setReason}
      />
      <TimeInput label="From" value={start} onChange={setStart} />
      <TimeInput label="Until" value={end} onChange={setEnd} />
    </ActionDialog>
  );
}

export function CallOffMaintenance({ bench, block, onClose }: Props & { block: BusySlot }) {
  const path = { id: bench.id, block: block.id ?? "" };
  const callOff = useMutation({
    mutationFn: () => sent(api.DELETE("/api/v1/benches/{id}/maintenance/{block}", { params: { path } })),
    onSuccess: () => refreshCalendar().then(onClose),
  });
  return (
    <ActionDialog
      title={block.title}
      action="Call it off"
      danger
      progress={callOff}
      onSubmit={callOff.mutate}
      onClose={onClose}
    >
      {bench.name} is blocked for {period(block.start, block.end)}. Calling it off lets vendors book that time.
    </ActionDialog>
  );
}
