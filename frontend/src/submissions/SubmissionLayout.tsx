import { Alert, Button, Group, Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Undo2 } from "lucide-react";
import { Link, Navigate, Outlet, useLocation } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Submission } from "../api/types";
import { OpenPrompts } from "../campaigns/Prompts";
import { useCampaigns } from "../campaigns/queries";
import { useSuite } from "../catalog/queries";
import { PageHeader } from "../common/PageHeader";
import { Loaded } from "../common/states";
import { useParam } from "../common/useParam";
import { submissionKey, useSubmission } from "./queries";
import { POSITIONS, Standing } from "./Standing";
import { useLiveUpdates } from "./useLiveUpdates";

const TABS = {
  proforma: "Proforma",
  cases: "Test cases",
  booking: "Booking",
  runs: "Runs",
  captures: "Captures",
  review: "Review",
  report: "Report",
  history: "History",
};

export function SubmissionLayout() {
  const id = useParam("submissionId");
  const submission = useQuery({
    queryKey: submissionKey(id),
    queryFn: () => bodyOf(api.GET("/api/v1/submissions/{id}", { params: { path: { id } } })),
  });
  return <Loaded query={submission}>{(it) => <Frame key={it.id} submission={it} />}</Loaded>;
}

function Frame({ submission }: { submission: Submission }) {
  useLiveUpdates(submission.id);
  const suite = useSuite(submission.suite).data;
  const standard = suite?.standard ?? submission.suite;
  const tabs = Object.entries(TABS).filter(([tab]) => tab !== "captures" || suite?.judgesCaptures);
  const campaigns = useCampaigns(submission.id).data ?? [];
  const latest = campaigns.find((it) => it.id === submission.latestCampaignId);
  const openTab = useLocation().pathname.split("/")[3];
  return (
    <>
      <PageHeader
        title={submission.productName}
        lead={`Version ${submission.versionName} · ${submission.organisation.name} · ${standard}`}
        back={{ to: "/submissions", label: "Submissions" }}
      >
        <Group
          component="nav"
          aria-label="Submission"
          gap={0}
          wrap="nowrap"
          maw="100%"
          p={3}
          style={{ overflowX: "auto" }}
        >
          {tabs.map(([tab, label]) => (
            <Button
              key={tab}
              component={Link}
              to={tab}
              px="sm"
              flex="none"
              ref={tab === openTab ? centre : undefined}
              variant={tab === openTab ? "light" : "subtle"}
              color={tab === openTab ? undefined : "gray"}
              aria-current={tab === openTab ? "page" : undefined}
            >
              {label}
            </Button>
          ))}
        </Group>
      </PageHeader>
      <Stack>
        <Standing of={submission} latest={latest} prompting={campaigns.some((it) => it.prompts.length > 0)} />
        {submission.state === "RETURNED" && (
          <Alert
            color="orange"
            icon={<Undo2 />}
            title="The lab returned this submission"
            style={{ whiteSpace: "pre-wrap" }}
          >
            {submission.reviewComment}
          </Alert>
        )}
        {campaigns.map((it) => (
          <OpenPrompts key={it.id} campaign={it} />
        ))}
        <Outlet context={submission} />
      </Stack>
    </>
  );
}

/** On a phone the tabs scroll sideways, and the open one must be in view. */
function centre(tab: HTMLElement | null) {
  tab?.parentElement?.scrollTo({ left: tab.offsetLeft - (tab.parentElement.clientWidth - tab.offsetWidth) / 2 });
}

export function CurrentStep() {
  return <Navigate to={POSITIONS[useSubmission().state].tab} replace />;
}
