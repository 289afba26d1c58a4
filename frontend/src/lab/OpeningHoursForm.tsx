import { ActionIcon, Button, Group, NativeSelect, Text, TextInput } from "@mantine/core";
import { useInputState, useListState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { Plus, X } from "lucide-react";
import { api, bodyOf } from "../api/client";
import type { Bench } from "../api/types";
import { DAYS, type Day, dayName } from "../calendar/openingHours";
import { ActionDialog } from "../common/ActionDialog";
import { TIME_ZONE } from "../common/words";
import { refreshLab } from "./queries";

let rowsMade = 0;

function row(day: Day, opens = "09:00", closes = "17:00") {
  return { key: rowsMade++, day, opens, closes };
}

export function OpeningHoursForm({
  bench: { id, name, openingHours },
  onClose,
}: {
  bench: Bench;
  onClose: () => void;
}) {
  const [timeZone, setTimeZone] = useInputState(openingHours.periods.length > 0 ? openingHours.timeZone : TIME_ZONE);
  const [rows, list] = useListState(openingHours.periods.map((it) => row(it.day, it.opens, it.closes)));
  const save = useMutation({
    mutationFn: () => {
      const body = { timeZone, periods: rows.map(({ day, opens, closes }) => ({ day, opens, closes })) };
      return bodyOf(api.PUT("/api/v1/benches/{id}/opening-hours", { params: { path: { id } }, body }));
    },
    onSuccess: () => refreshLab().then(onClose),
  });
  const add = () => {
    const last = rows.at(-1);
    if (last) list.append(row(DAYS[DAYS.indexOf(last.day) + 1] ?? "MONDAY", last.opens, last.closes));
    else list.append(...DAYS.slice(0, 5).map((day) => row(day)));
  };
  return (
    <ActionDialog
      title={`Opening hours of ${name}`}
      action="Save"
      size="lg"
      progress={save}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      <NativeSelect
        label="The lab's time zone"
        description="The hours follow its daylight-saving changes."
        data={[...new Set([timeZone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort()}
        value={timeZone}
        onChange={setTimeZone}
      />
      {rows.map(({ key, day, opens, closes }, index) => (
        <Group key={key} gap={6}>
          <NativeSelect
            aria-label="Day"
            flex={{ base: "1 0 100%", xs: 1 }}
            data={DAYS.map((it) => ({ value: it, label: dayName(it) }))}
            value={day}
            onChange={(event) => list.setItemProp(index, "day", DAYS[event.currentTarget.selectedIndex] ?? day)}
          />
          <TextInput
            type="time"
            aria-label={`${dayName(day)} opens`}
            required
            value={opens}
            onChange={(event) => list.setItemProp(index, "opens", event.currentTarget.value)}
          />
          <TextInput
            type="time"
            aria-label={`${dayName(day)} closes`}
            required
            value={closes}
            onChange={(event) => list.setItemProp(index, "closes", event.currentTarget.value)}
          />
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label={`Remove ${dayName(day)}`}
            onClick={() => list.remove(index)}
          >
            <X size={16} />
          </ActionIcon>
        </Group>
      ))}
      <Group>
        <Button variant="default" size="xs" leftSection={<Plus size={14} />} onClick={add}>
          Add hours
        </Button>
      </Group>
      <Text size="xs" c="dimmed">
        {rows.length === 0
          ? "Without hours, the bench is always open."
          : "A closing time that is not after the opening time is on the next day. Slots that are already booked stay."}
      </Text>
    </ActionDialog>
  );
}
