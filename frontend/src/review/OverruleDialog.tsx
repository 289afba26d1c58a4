import { Group, NativeSelect, Radio, Text, Textarea } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useState } from "react";
import { api, bodyOf } from "../api/client";
import type { Campaign, CaseVerdict, Verdict } from "../api/types";
import { ActionDialog } from "../common/ActionDialog";
import { VERDICTS } from "../common/badges";
import { useMove } from "../submissions/queries";

const OVERRULABLE: Verdict[] = ["PASS", "FAIL", "INCONC", "ERROR"];

type Props = { campaign: Campaign; verdicts: CaseVerdict[]; first: string | null; onClose: () => void };

export function OverruleDialog({ campaign, verdicts, first, onClose }: Props) {
  const cases = verdicts.flatMap(({ id, verdict }) =>
    verdict && OVERRULABLE.includes(verdict) ? [{ value: id, label: `${id}: ${VERDICTS[verdict].label}` }] : [],
  );
  const [caseId, setCaseId] = useInputState(first ?? cases[0]?.value ?? "");
  const [verdict, setVerdict] = useState<Verdict>("INCONC");
  const [reason, setReason] = useInputState("");
  const request = {
    params: { path: { id: campaign.submissionId } },
    body: { campaignId: campaign.id, caseId, verdict, reason },
  };
  const overrule = useMove(() => bodyOf(api.POST("/api/v1/submissions/{id}/overrule", request)), onClose);
  return (
    <ActionDialog
      title="Overrule a verdict"
      action="Overrule"
      progress={overrule}
      onSubmit={overrule.mutate}
      onClose={onClose}
    >
      <NativeSelect label="Test case" data={cases} value={caseId} onChange={setCaseId} required />
      <Radio.Group
        label="Your verdict"
        description="The evidence's own verdict takes an overruling back."
        value={verdict}
        onChange={(value) => setVerdict(OVERRULABLE.find((it) => it === value) ?? verdict)}
      >
        <Group mt="xs">
          {OVERRULABLE.map((it) => (
            <Radio key={it} value={it} label={VERDICTS[it].label} />
          ))}
        </Group>
      </Radio.Group>
      <Textarea
        label="Reason"
        description="It is printed in the report, with your name."
        required
        rows={3}
        maxLength={2000}
        value={reason}
        onChange={setReason}
      />
      <Text size="sm">
        The evidence's verdict stays on record. An overruling can add a failure or take one away, but it never counts as
        a pass: while one stands, there is no certificate.
      </Text>
    </ActionDialog>
  );
}
