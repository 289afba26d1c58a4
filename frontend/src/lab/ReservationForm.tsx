import { Checkbox, NativeSelect, Text } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { allPages, api, bodyOf, sent } from "../api/client";
import type { Bench } from "../api/types";
import { startOfDay } from "../calendar/localTime";
import { TimeInput } from "../calendar/TimeInput";
import { ActionDialog } from "../common/ActionDialog";
import { Failure } from "../common/states";
import { refreshLab } from "./queries";

const ROUTE = "/api/v1/benches/{id}/reservation";
const ANYONE = "";

export function ReservationForm({ bench: { id, name, reservation }, onClose }: { bench: Bench; onClose: () => void }) {
  const organisations = useQuery({
    queryKey: ["lab", "organisations"],
    queryFn: () => allPages((query) => bodyOf(api.GET("/api/v1/organisations", { params: { query } }))),
  });
  const [organisation, setOrganisation] = useInputState(reservation?.organisation?.alias ?? ANYONE);
  const [ends, setEnds] = useInputState(Boolean(reservation?.until));
  const [until, setUntil] = useState<Date | undefined>(
    reservation?.until ? new Date(reservation.until) : startOfDay(new Date(), 7),
  );
  const save = useMutation({
    mutationFn: async () => {
      const params = { path: { id } };
      const body = { organisation, until: ends ? until?.toISOString() : null };
      await sent(organisation === ANYONE ? api.DELETE(ROUTE, { params }) : api.PUT(ROUTE, { params, body }));
    },
    onSuccess: () => refreshLab().then(onClose),
  });
  const timed = organisation !== ANYONE && ends;
  return (
    <ActionDialog
      title={`Reserve ${name}`}
      action="Save"
      progress={save}
      onSubmit={() => (until || !timed) && save.mutate()}
      onClose={onClose}
    >
      <Text size="sm">
        Reserve a bench before you wire a vendor's equipment to it. Otherwise another vendor could earn a report with
        that equipment.
      </Text>
      <NativeSelect
        label="Who may book it"
        data={[
          { value: ANYONE, label: "Any vendor" },
          ...(organisations.data ?? []).map((it) => ({ value: it.alias, label: it.name })),
        ]}
        value={organisation}
        onChange={setOrganisation}
      />
      <Failure error={organisations.error} />
      {organisation !== ANYONE && (
        <Checkbox label="The equipment leaves at a set time" checked={ends} onChange={setEnds} />
      )}
      {timed && <TimeInput label="Others may book from" value={until} onChange={setUntil} />}
    </ActionDialog>
  );
}
