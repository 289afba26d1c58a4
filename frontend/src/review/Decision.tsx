import { Button, Card, Group, Text, Textarea, Title } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useState } from "react";
import { useNavigate } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Campaign, Review } from "../api/types";
import { ActionDialog } from "../common/ActionDialog";
import { OutcomeBadge, SimulatedBadge } from "../common/badges";
import { count, dateTime } from "../common/words";
import { useMove, useSubmission } from "../submissions/queries";
import { useMayReview, useReview } from "./queries";

/** The lab's next step, shown to staff on the run that waits for it. */
export function Decision({ campaign }: { campaign: Campaign }) {
  const submission = useSubmission();
  const reviewer = useMayReview(submission.organisation);
  const waiting = submission.state === "IN_REVIEW" && submission.latestCampaignId === campaign.id;
  return reviewer && waiting && <Choices campaign={campaign} />;
}

function Choices({ campaign }: { campaign: Campaign }) {
  const review = useReview().data;
  // A dialog keeps the review as it was shown, so that nobody signs what changed under it.
  const [choice, setChoice] = useState<{ Dialog: typeof Approve; review: Review }>();
  if (!review) return null;
  const { approval } = review;
  return (
    <Card bg="indigo.0" bd="1px solid indigo.2">
      <Group justify="space-between">
        <div>
          <Title order={2}>
            {approval ? `Waiting for ${approval.mine ? "a colleague's" : "your"} signature` : "Your decision"}
          </Title>
          <Text size="sm">
            {approval
              ? `${approval.mine ? "You" : approval.reviewer} approved this run on ${dateTime(approval.at)}. A second person signs.`
              : "Approving passes this run to a colleague to sign, whatever its outcome. Returning lets the vendor run again."}
          </Text>
        </div>
        <Group gap="xs">
          <Button variant="default" onClick={() => setChoice({ Dialog: Return, review })}>
            Return to the vendor
          </Button>
          {!approval && <Button onClick={() => setChoice({ Dialog: Approve, review })}>Approve</Button>}
          {approval && !approval.mine && <Button onClick={() => setChoice({ Dialog: Sign, review })}>Sign</Button>}
        </Group>
      </Group>
      {choice && <choice.Dialog campaign={campaign} review={choice.review} onClose={() => setChoice(undefined)} />}
    </Card>
  );
}

type DialogProps = { campaign: Campaign; review: Review; onClose: () => void };

function Forecast({ campaign, review }: Omit<DialogProps, "onClose">) {
  return (
    <>
      <Group gap="xs">
        The report will say:
        {review.outcome && <OutcomeBadge outcome={review.outcome} />}
        {campaign.simulated && <SimulatedBadge />}
      </Group>
      <Text size="sm">
        It lists {count(review.overrulings.length, "overruling")} and{" "}
        {count(review.attempts.length - 1, "other attempt")}.{" "}
        {review.outcome === "CONFORMS" ? "A certificate comes with it." : "There will be no certificate."}
      </Text>
    </>
  );
}

function Approve({ campaign, review, onClose }: DialogProps) {
  const [comment, setComment] = useInputState("");
  const request = { params: { path: { id: campaign.submissionId } }, body: { campaignId: campaign.id, comment } };
  const approve = useMove(() => bodyOf(api.POST("/api/v1/submissions/{id}/approve", request)), onClose);
  return (
    <ActionDialog
      title="Approve this run"
      action="Approve"
      progress={approve}
      onSubmit={approve.mutate}
      onClose={onClose}
    >
      <Forecast campaign={campaign} review={review} />
      <Textarea
        label="Note"
        description="Optional. It is printed in the report."
        rows={3}
        maxLength={4000}
        value={comment}
        onChange={setComment}
      />
    </ActionDialog>
  );
}

function Sign({ campaign, review, onClose }: DialogProps) {
  const navigate = useNavigate();
  const request = { params: { path: { id: campaign.submissionId } }, body: { approvalId: review.approval?.id ?? "" } };
  const sign = useMove(
    () => bodyOf(api.POST("/api/v1/submissions/{id}/sign", request)),
    () => navigate(`/submissions/${campaign.submissionId}/report`),
  );
  return (
    <ActionDialog
      title="Sign and issue"
      action="Sign the report"
      progress={sign}
      onSubmit={sign.mutate}
      onClose={onClose}
    >
      <Forecast campaign={campaign} review={review} />
      {review.approval?.comment && (
        <Text size="sm" style={{ whiteSpace: "pre-wrap" }}>
          The reviewer's note: {review.approval.comment}
        </Text>
      )}
      A signed report cannot be changed.
    </ActionDialog>
  );
}

function Return({ campaign, onClose }: DialogProps) {
  const [comment, setComment] = useInputState("");
  const request = { params: { path: { id: campaign.submissionId } }, body: { campaignId: campaign.id, comment } };
  const giveBack = useMove(() => bodyOf(api.POST("/api/v1/submissions/{id}/return", request)), onClose);
  return (
    <ActionDialog
      title="Return to the vendor"
      action="Return"
      progress={giveBack}
      onSubmit={giveBack.mutate}
      onClose={onClose}
    >
      <Textarea
        label="Comment"
        description="Say what must change before the next run. This run stays on record."
        required
        data-autofocus
        rows={4}
        maxLength={4000}
        value={comment}
        onChange={setComment}
      />
    </ActionDialog>
  );
}
