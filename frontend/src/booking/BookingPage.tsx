import { Alert, Button, SegmentedControl, Text } from "@mantine/core";
import { CalendarCheck, CalendarClock } from "lucide-react";
import { useState } from "react";
import { Link, useLocation } from "react-router";
import { api, bodyOf } from "../api/client";
import type { SlotInput } from "../api/types";
import { useCampaigns } from "../campaigns/queries";
import { Empty, Loaded } from "../common/states";
import { useParam } from "../common/useParam";
import { count, TIME_ZONE } from "../common/words";
import { useSheet } from "../proforma/queries";
import { useOwns } from "../shell/session";
import { campaignAddress, useSubmission } from "../submissions/queries";
import { SlotForm } from "./SlotForm";

/** What a link to the booking page may carry: the cases to run again. */
export type Rerun = { cases: string[] };

const MOST_NAMED = 6;

export function BookingPage() {
  const submission = useSubmission();
  const owner = useOwns(submission.organisation);
  const sheet = useSheet(submission.id);
  if (!owner) {
    return (
      <Empty
        icon={CalendarClock}
        title="The vendor books the slots"
        text="You can move or cancel one from the page of its run."
      />
    );
  }
  return (
    <Loaded query={sheet}>
      {({ findings }) =>
        findings.length === 0 ? (
          <Booking />
        ) : (
          <Empty
            icon={CalendarClock}
            title="The proforma comes first"
            text="Once its static review is clean you can practise. Once it is submitted you can book the certification run."
          >
            <Button component={Link} to="../proforma" variant="default">
              Go to the proforma
            </Button>
          </Empty>
        )
      }
    </Loaded>
  );
}

function Booking() {
  const { id, state } = useSubmission();
  const rerun: Rerun | null = useLocation().state;
  const certifiable = state === "SUBMITTED" || state === "RETURNED";
  const [practice, setPractice] = useState(rerun !== null || !certifiable);
  const cases = practice ? rerun?.cases : undefined;
  const request = (slot: SlotInput) => {
    const body = { ...slot, practice, cases, timeZone: TIME_ZONE };
    return bodyOf(api.POST("/api/v1/submissions/{id}/campaigns", { params: { path: { id } }, body }));
  };
  const whyOnlyPractice =
    state === "DRAFT" ? " For certification, submit the proforma first." : " The certification run is booked or done.";
  return (
    <SlotForm title="Book a slot" cases={cases} request={request}>
      <div>
        <SegmentedControl
          aria-label="Kind of run"
          fullWidth
          value={practice ? "practice" : "certification"}
          onChange={(it) => setPractice(it === "practice")}
          data={[
            { value: "certification", label: "Certification", disabled: !certifiable },
            { value: "practice", label: "Practice" },
          ]}
        />
        <Text size="xs" c="dimmed" mt={4}>
          {practice
            ? `Uses the answers as they are now. It needs no review and is in no report.${certifiable ? "" : whyOnlyPractice}`
            : "Runs every selected case. The lab reviews it, and the report lists it whatever its outcome."}
        </Text>
      </div>
      {cases && (
        <Alert role="note" title={`Only ${count(cases.length, "case")}`} p="xs">
          {cases.slice(0, MOST_NAMED).join(", ")}
          {cases.length > MOST_NAMED && ` and ${cases.length - MOST_NAMED} more`}
        </Alert>
      )}
    </SlotForm>
  );
}

export function MovePage() {
  const id = useParam("campaignId");
  const submission = useSubmission();
  const request = (body: SlotInput) =>
    bodyOf(api.PUT("/api/v1/campaigns/{id}/slot", { params: { path: { id } }, body }));
  return (
    <Loaded query={useCampaigns(submission.id)}>
      {(all) => {
        const moving = all.find((it) => it.id === id);
        if (!moving || (moving.state !== "BOOKED" && moving.state !== "RUNNING")) {
          return (
            <Empty icon={CalendarCheck} title="Nothing to move" text="Only a run that has not begun can be moved.">
              <Button component={Link} to={campaignAddress(submission.id, id)} variant="default">
                Go to the run
              </Button>
            </Empty>
          );
        }
        const cases = moving.onlyCases.length > 0 ? moving.onlyCases : undefined;
        return <SlotForm title={`Move run ${moving.attempt}`} cases={cases} moving={moving} request={request} />;
      }}
    </Loaded>
  );
}
