import { Group, Radio, Stack, TextInput } from "@mantine/core";
import { useState } from "react";
import { TIME_ZONE } from "../common/words";
import { momentsOf, toInput } from "./localTime";

const WITH_ZONE = new Intl.DateTimeFormat(undefined, { hour: "numeric", minute: "2-digit", timeZoneName: "short" });

type Props = { label: string; value: Date | undefined; onChange: (to: Date | undefined) => void };

/** A moment, typed by the viewer's clock. It asks which is meant when that clock shows a time twice. */
export function TimeInput({ label, value, onChange }: Props) {
  const [typed, setTyped] = useState("");
  const text = value ? toInput(value) : typed;
  const moments = momentsOf(text);
  const fault = text === "" ? "Enter a date and a time." : "The clocks skip this time in your time zone.";
  return (
    <Stack gap="xs">
      <TextInput
        type="datetime-local"
        label={label}
        description={`In your time zone, ${TIME_ZONE}.`}
        required
        max="2999-12-31T23:59"
        value={text}
        error={value ? undefined : fault}
        onChange={({ currentTarget }) => {
          setTyped(currentTarget.value);
          onChange(momentsOf(currentTarget.value)[0]);
        }}
      />
      {moments.length > 1 && (
        <Radio.Group
          label="The clocks go back, so this time comes twice"
          value={value?.toISOString()}
          onChange={(it) => onChange(new Date(it))}
        >
          <Group mt={4}>
            {moments.map((it) => (
              <Radio key={it.getTime()} value={it.toISOString()} label={WITH_ZONE.format(it)} />
            ))}
          </Group>
        </Radio.Group>
      )}
    </Stack>
  );
}
