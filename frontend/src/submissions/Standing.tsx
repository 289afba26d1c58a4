import { Badge, Card, Group, Text } from "@mantine/core";
import { Check } from "lucide-react";
import type { Campaign, Submission } from "../api/types";
import { OutcomeBadge, SimulatedBadge } from "../common/badges";
import { useOwns, useRole } from "../shell/session";
import classes from "./Standing.module.css";

const STAGES = ["Proforma", "Booking", "Test run", "Review", "Report"];

type Mover = "vendor" | "lab" | "probe" | "operator" | "nobody";
type Position = { label: string; color: string; stage: number; tab: string; mover: Mover; next: string };

export const POSITIONS: Record<Submission["state"], Position> = {
  DRAFT: {
    label: "Draft",
    color: "gray",
    stage: 0,
    tab: "proforma",
    mover: "vendor",
    next: "Fill in the proforma and submit it.",
  },
  SUBMITTED: {
    label: "Ready to book",
    color: "blue",
    stage: 1,
    tab: "booking",
    mover: "vendor",
    next: "Book a slot on a bench.",
  },
  BOOKED: {
    label: "Booked",
    color: "blue",
    stage: 2,
    tab: "runs",
    mover: "probe",
    next: "The run starts by itself at the booked time.",
  },
  RUNNING: {
    label: "Running",
    color: "indigo",
    stage: 2,
    tab: "runs",
    mover: "probe",
    next: "The probe is running the test cases.",
  },
  IN_REVIEW: {
    label: "In review",
    color: "violet",
    stage: 3,
    tab: "runs",
    mover: "lab",
    next: "Review the verdicts, then approve and sign, or return.",
  },
  RETURNED: {
    label: "Returned",
    color: "orange",
    stage: 1,
    tab: "booking",
    mover: "vendor",
    next: "Read the lab's comment and book another run.",
  },
  ISSUED: {
    label: "Report issued",
    color: "gray",
    stage: STAGES.length,
    tab: "report",
    mover: "nobody",
    next: "The signed report is ready.",
  },
};

const PROMPTING = { mover: "operator", next: "Answer the prompt below." } as const;

export function StateBadge({ of }: { of: Submission }) {
  return <Badge color={POSITIONS[of.state].color}>{POSITIONS[of.state].label}</Badge>;
}

export function WhoseMove({ of, mover = POSITIONS[of.state].mover }: { of: Submission; mover?: Mover }) {
  const owner = useOwns(of.organisation);
  const reviewer = useRole("staff") && !owner;
  const words: Record<Mover, string> = {
    vendor: owner ? "Your move" : "The vendor's move",
    lab: reviewer ? "Your move" : "The lab's move",
    probe: "The lab's move",
    operator: "The operator's move",
    nobody: "Finished",
  };
  return words[mover];
}

/** Where a submission stands, and whose move it is. */
export function Standing({
  of,
  latest,
  prompting,
}: {
  of: Submission;
  latest: Campaign | undefined;
  prompting: boolean;
}) {
  const { stage, next, mover } = { ...POSITIONS[of.state], ...(prompting && PROMPTING) };
  const judged = of.state === "IN_REVIEW" || of.state === "ISSUED";
  return (
    <Card component="section" aria-label="Where this submission stands" py="sm" px="md">
      <Group justify="space-between" gap="sm">
        <Group gap="xs" role="status">
          <StateBadge of={of} />
          {judged && of.outcome && <OutcomeBadge outcome={of.outcome} />}
          {judged && latest?.simulated && <SimulatedBadge />}
          <Text size="sm">
            <b>
              <WhoseMove of={of} mover={mover} />:
            </b>{" "}
            {next}
          </Text>
        </Group>
        <ol className={classes.stages}>
          {STAGES.map((name, index) => (
            <li key={name} aria-current={index === stage ? "step" : undefined} data-done={index < stage}>
              <i>{index < stage ? <Check size={12} strokeWidth={3} /> : index + 1}</i>
              {name}
            </li>
          ))}
        </ol>
      </Group>
    </Card>
  );
}
