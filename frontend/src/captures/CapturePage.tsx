import { Alert, Anchor, Badge, Button, Card, Group, Stack, Text, Title } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation, useQuery } from "@tanstack/react-query";
import { Download, Info } from "lucide-react";
import { Link, useNavigate } from "react-router";
import { api, bodyOf, sent } from "../api/client";
import type { Capture } from "../api/types";
import { caseAddress } from "../catalog/queries";
import { ActionDialog } from "../common/ActionDialog";
import { VERDICTS, VerdictBadge } from "../common/badges";
import { BackLink } from "../common/PageHeader";
import { Loaded } from "../common/states";
import { useParam } from "../common/useParam";
import { useOwns } from "../shell/session";
import { refreshSubmission, useSubmission } from "../submissions/queries";

const ORDER = Object.keys(VERDICTS);

export function OwnEvidence() {
  return (
    <Alert role="note" color="gray" icon={<Info />} title="The vendor's own evidence" p="sm">
      The lab did not see these calls happen. Their verdicts never make a campaign conform, and are in no report.
    </Alert>
  );
}

export function CallCounts({ of }: { of: Capture }) {
  const counts = [
    [VERDICTS.FAIL, of.fail],
    [VERDICTS.INCONC, of.inconc],
    [VERDICTS.PASS, of.pass],
  ] as const;
  return (
    <Group gap={6}>
      {counts.map(
        ([{ label, color }, amount]) =>
          amount > 0 && (
            <Badge key={label} color={color}>
              {amount} {label.toLowerCase()}
            </Badge>
          ),
      )}
    </Group>
  );
}

export function CapturePage() {
  const { id, suite, organisation } = useSubmission();
  const owner = useOwns(organisation);
  const path = { id, capture: useParam("captureId") };
  const judged = useQuery({
    queryKey: ["capture", path],
    queryFn: () => bodyOf(api.GET("/api/v1/submissions/{id}/captures/{capture}", { params: { path } })),
    staleTime: Number.POSITIVE_INFINITY,
  });
  return (
    <Stack gap="xs">
      <BackLink to={`/submissions/${id}/captures`} label="All captures" />
      <Loaded query={judged}>
        {({ capture, judgement: { calls, notObserved, warnings } }) => (
          <Card p={0}>
            <Stack p="lg" gap="sm">
              <Group justify="space-between" align="flex-start">
                <Stack gap={6}>
                  <Title order={2}>
                    {capture.name} against{" "}
                    <Anchor component={Link} to={caseAddress(suite, capture.caseId)} inherit underline="always">
                      {capture.caseId}
                    </Anchor>
                  </Title>
                  <CallCounts of={capture} />
                </Stack>
                <Group gap="xs">
                  <Button
                    component="a"
                    href={`/api/v1/submissions/${id}/captures/${capture.id}/file`}
                    download
                    variant="default"
                    leftSection={<Download size={15} />}
                  >
                    Download
                  </Button>
                  {owner && <Delete path={path} />}
                </Group>
              </Group>
              <OwnEvidence />
              <Text size="sm">
                <b>Not observed:</b> {notObserved.join("; ")}.
              </Text>
              {warnings.length > 0 && (
                <Alert color="orange" title="Messages may be missing" p="sm" style={{ whiteSpace: "pre-line" }}>
                  {warnings.join("\n")}
                </Alert>
              )}
            </Stack>
            <ul className="rows" aria-label="Calls">
              {calls
                .toSorted((a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict))
                .map(({ opc, dpc, cic, firstFrame, lastFrame, verdict, reason }) => (
                  <li key={`${firstFrame} ${lastFrame} ${opc} ${dpc} ${cic}`} className="row">
                    <span className="case-id">CIC {cic}</span>
                    <div>
                      {reason}
                      <div className="aside">
                        Point code {opc} to {dpc} · frames {firstFrame} to {lastFrame}
                      </div>
                    </div>
                    <VerdictBadge verdict={verdict} />
                  </li>
                ))}
            </ul>
          </Card>
        )}
      </Loaded>
    </Stack>
  );
}

function Delete({ path }: { path: { id: string; capture: string } }) {
  const navigate = useNavigate();
  const [asking, dialog] = useDisclosure();
  const remove = useMutation({
    mutationFn: () => sent(api.DELETE("/api/v1/submissions/{id}/captures/{capture}", { params: { path } })),
    onSuccess: () => refreshSubmission(path.id).then(() => navigate(`/submissions/${path.id}/captures`)),
  });
  return (
    <>
      <Button variant="default" onClick={dialog.open}>
        Delete
      </Button>
      {asking && (
        <ActionDialog
          title="Delete the capture"
          action="Delete"
          danger
          progress={remove}
          onSubmit={remove.mutate}
          onClose={dialog.close}
        >
          The file and its verdicts go. The history keeps its name.
        </ActionDialog>
      )}
    </>
  );
}
