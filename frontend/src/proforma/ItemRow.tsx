import { Anchor, Button, Group, NativeSelect, Radio, Text, TextInput } from "@mantine/core";
import { memo, useState } from "react";
import type { AnswerValue, Item } from "../api/types";
import { LabDefinedBadge } from "../common/badges";
import type { Autosave, Entry, Unsaved } from "./Autosave";
import classes from "./ItemRow.module.css";

type Props = {
  item: Item;
  saved: AnswerValue | undefined;
  unsaved: Unsaved | undefined;
  findings: string;
  asked: boolean;
  /** Absent where the viewer may only read. */
  autosave: Autosave | undefined;
};

export function rowId(item: string): string {
  return `item-${encodeURIComponent(item)}`;
}

export const ItemRow = memo(({ item, saved, unsaved, findings, asked, autosave }: Props) => {
  const value = unsaved ? unsaved.entry : (saved ?? null);
  const error = unsaved?.refusal ? `Not saved. ${unsaved.refusal}` : findings;
  const hasDefault = item.fallback !== null && item.fallback !== undefined;
  const ownAnswer = value !== null && String(value) !== String(item.fallback);
  return (
    <li id={rowId(item.id)} className={classes.item} data-asked={asked}>
      <div>
        <Text size="sm" fw={550}>
          {item.label}
        </Text>
        <Text size="sm" c="dimmed">
          {item.help}
        </Text>
        <Group gap="2px 8px" mt={4} fz="xs" c="dimmed">
          <code>{item.id}</code>
          {[item.part, statusOf(item), item.reference].filter(Boolean).join(" · ")}
          {item.labDefined && <LabDefinedBadge />}
        </Group>
      </div>
      <div>
        {autosave ? (
          <Control item={item} value={value} error={error} autosave={autosave} />
        ) : (
          <>
            <Text size="sm" fw={600} ff={typeof value === "boolean" ? undefined : "monospace"}>
              {value === null ? "No answer" : inWords(value)}
            </Text>
            <Text size="xs" c="red.9">
              {findings}
            </Text>
          </>
        )}
        {autosave && unsaved?.contested && (
          <Group gap={6} mt={6}>
            <Button size="compact-xs" onClick={() => autosave.insist(item.id, unsaved.entry, saved ?? null)}>
              Keep mine
            </Button>
            <Button size="compact-xs" variant="default" onClick={() => autosave.withdraw(item.id)}>
              Take theirs
            </Button>
          </Group>
        )}
        <Group gap="2px 8px" mt={4} fz="xs" c="dimmed">
          {" "}
          {!asked && <span>Not needed with the other answers.</span>}
          {hasDefault && <span>Default: {inWords(item.fallback)}</span>}
          {autosave && ownAnswer && (
            <Anchor component="button" type="button" size="xs" onClick={() => autosave.enter(item.id, null, value)}>
              {hasDefault ? "Use the default" : "Clear"}
            </Anchor>
          )}
        </Group>
      </div>
    </li>
  );
});

type ControlProps = { item: Item; value: AnswerValue | Entry; error: string; autosave: Autosave };

function Control(props: ControlProps) {
  const { item, value, error, autosave } = props;
  if (item.type.kind === "YES_NO") {
    return (
      <Radio.Group
        label={nameOf(item)}
        labelProps={{ display: "none" }}
        value={value === null ? null : String(value)}
        onChange={(it) => autosave.enter(item.id, it === "true", value)}
        error={error}
      >
        <Group py={6}>
          <Radio value="true" label="Yes" />
          <Radio value="false" label="No" />
        </Group>
      </Radio.Group>
    );
  }
  if (item.type.kind === "CHOICE") {
    return (
      <NativeSelect
        aria-label={nameOf(item)}
        data={[{ value: "", label: "Choose…" }, ...item.type.choices]}
        value={String(value ?? "")}
        onChange={(event) => autosave.enter(item.id, event.currentTarget.value || null, value)}
        error={error}
      />
    );
  }
  return <TypedControl {...props} />;
}

function TypedControl({ item, value, error, autosave }: ControlProps) {
  // The portal tidies what it saves ("1.0" becomes 1), which must not happen under the cursor.
  const [typing, setTyping] = useState<string>();
  return (
    <TextInput
      aria-label={nameOf(item)}
      description={error ? undefined : expected(item.type)}
      inputWrapperOrder={["input", "error", "description"]}
      autoComplete="off"
      spellCheck={false}
      value={typing ?? String(value ?? "")}
      error={error}
      onChange={({ currentTarget: { value: text } }) => {
        setTyping(text);
        autosave.enter(item.id, text, typing ?? value);
      }}
      onBlur={() => {
        setTyping(undefined);
        void autosave.saveNow();
      }}
    />
  );
}

/** "Optional" alone would read as if the question could be skipped. */
function statusOf({ part, status }: Item): string {
  return part === "PICS" ? status.replace(/^(optional|mandatory)/, "support is $1") : status;
}

function nameOf(item: Item): string {
  return `${item.label} (${item.id})`;
}

function inWords(value: AnswerValue | null | undefined): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return value === "" ? "empty" : String(value);
}

function expected({ kind, min, max }: Item["type"]): string {
  const range = min === max ? `${max}` : `${min} to ${max}`;
  const plural = range === "1" ? "" : "s";
  switch (kind) {
    case "WHOLE":
      return `A whole number, ${range}`;
    case "POINT_CODE":
      return `${range}, or as 2-100-3`;
    case "SECONDS":
      return `${range} seconds`;
    case "BITS":
      return `${range} binary digit${plural}`;
    case "OCTETS":
      return `${range} octet${plural} in hexadecimal`;
    case "DIGITS":
      return `${range} decimal digit${plural}`;
    default:
      return `Up to ${max} characters`;
  }
}
