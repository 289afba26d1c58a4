import { Anchor, Button, Card, Divider, Group, Stack, Text, Title } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link, useNavigate } from "react-router";
import { api, bodyOf } from "../api/client";
import type { AnswerSheet } from "../api/types";
import { ActionDialog } from "../common/ActionDialog";
import { Failure } from "../common/states";
import { count, duration } from "../common/words";
import { useOwns } from "../shell/session";
import { useMove, useSubmission } from "../submissions/queries";
import type { Autosave, Unsaved } from "./Autosave";
import { selectedCount } from "./queries";

type Props = {
  sheet: AnswerSheet;
  unsaved: Record<string, Unsaved>;
  autosave: Autosave | undefined;
  goToItem: (item: string) => void;
  children: ReactNode;
};

/** What the answers amount to: the static review, the selection, and the way on. */
export function Summary({ sheet, unsaved, autosave, goToItem, children }: Props) {
  const [confirming, dialog] = useDisclosure();
  const refused = Object.entries(unsaved).flatMap(([item, { refusal }]) =>
    refusal ? [{ item, message: refusal }] : [],
  );
  const problems = [...refused, ...sheet.findings.filter((it) => !unsaved[it.item]?.refusal)];
  const timers = sheet.timerFindings.length;
  const selected = selectedCount(sheet);
  const ready = problems.length === 0 && selected > 0 && Object.keys(unsaved).length === 0;
  return (
    <Card component="section" aria-label="Static review" flex="none">
      <Group justify="space-between" mb="xs">
        <Title order={2}>Static review</Title>
        {children}
      </Group>
      <Text size="sm" fw={550} c={problems.length === 0 ? "teal.9" : "red.9"}>
        {problems.length === 0
          ? "The answers are complete and consistent."
          : `${count(problems.length, "thing")} to put right`}
      </Text>
      <Findings of={problems} goToItem={goToItem} />
      {timers > 0 && (
        <Text size="sm" fw={550} c="orange.9" mt="xs">
          {count(timers, "timer is", "timers are")} out of range. Real equipment with such a timer does not conform.
        </Text>
      )}
      <Findings of={sheet.timerFindings} goToItem={goToItem} />
      <Divider my="sm" />
      <Anchor component={Link} to="../cases" size="sm" fw={550}>
        {selected} of {count(sheet.selection.length, "test case")} selected
      </Anchor>
      <Text size="sm" c="dimmed">
        {selected === 0 ? "A run needs at least one." : `A run takes about ${duration(sheet.estimateSeconds)}.`}
      </Text>
      {autosave && (
        <Button mt="md" disabled={!ready} onClick={dialog.open}>
          Submit the proforma{" "}
        </Button>
      )}
      {autosave && ready && (
        <Button component={Link} to="../booking" variant="default" mt="xs">
          Practise first
        </Button>
      )}
      {sheet.frozen && (
        <Text size="sm" c="dimmed" mt="sm">
          The answers were frozen when they were submitted.{" "}
        </Text>
      )}
      {sheet.frozen && <Revise />}
      {confirming && <ConfirmSubmit onClose={dialog.close} />}
    </Card>
  );
}

function Findings({ of, goToItem }: { of: AnswerSheet["findings"]; goToItem: Props["goToItem"] }) {
  if (of.length === 0) return null;
  return (
    <Stack component="ul" className="rows" gap={6} mt="xs" mah="22vh" style={{ overflowY: "auto" }}>
      {of.map(({ item, message }) => (
        <Text key={item + message} component="li" size="xs">
          <Anchor component="button" type="button" size="xs" ff="monospace" fw={600} onClick={() => goToItem(item)}>
            {item}
          </Anchor>{" "}
          {message}
        </Text>
      ))}
    </Stack>
  );
}

function Revise() {
  const { id, versionId, suite, organisation } = useSubmission();
  const navigate = useNavigate();
  const revise = useMutation({
    mutationFn: () => bodyOf(api.POST("/api/v1/submissions", { body: { versionId, suite, basedOn: id } })),
    onSuccess: (draft) => navigate(`/submissions/${draft.id}/proforma`),
  });
  if (!useOwns(organisation)) return null;
  return (
    <Stack gap="xs" mt="xs">
      <Button variant="default" loading={revise.isPending} onClick={() => revise.mutate()}>
        Change them in a new submission
      </Button>
      <Failure error={revise.error} />
    </Stack>
  );
}

function ConfirmSubmit({ onClose }: { onClose: () => void }) {
  const { id } = useSubmission();
  const navigate = useNavigate();
  const submit = useMove(
    () => bodyOf(api.POST("/api/v1/submissions/{id}/submit", { params: { path: { id } } })),
    () => navigate(`/submissions/${id}/booking`),
  );
  return (
    <ActionDialog
      title="Submit the proforma"
      action="Submit and freeze"
      progress={submit}
      onSubmit={submit.mutate}
      onClose={onClose}
    >
      Submitting freezes the answers: the lab tests against them and the report lists them. Next you book a slot.
    </ActionDialog>
  );
}
