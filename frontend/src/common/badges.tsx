import { Badge } from "@mantine/core";
import type { Outcome, Verdict } from "../api/types";

/** Worst first. */
export const VERDICTS: Record<Verdict, { label: string; color: string; meaning: string }> = {
  FAIL: { label: "Fail", color: "red", meaning: "The equipment did what the purpose forbids." },
  ERROR: { label: "Error", color: "grape", meaning: "A fault on the lab's side." },
  INCONC: { label: "Inconclusive", color: "orange", meaning: "The purpose could not be reached." },
  NOT_RUN: { label: "Not run", color: "gray", meaning: "Selected, but not executed." },
  PASS: { label: "Pass", color: "teal", meaning: "The purpose was observed." },
  NOT_SELECTED: { label: "Not selected", color: "gray", meaning: "The answers rule it out." },
};

export const OUTCOMES: Record<Outcome, { label: string; color: string }> = {
  CONFORMS: { label: "Conforms", color: "teal" },
  DOES_NOT_CONFORM: { label: "Does not conform", color: "red" },
  INCOMPLETE: { label: "Incomplete", color: "orange" },
};

export function VerdictBadge({ verdict }: { verdict: Verdict }) {
  const { label, color, meaning } = VERDICTS[verdict];
  return (
    <Badge color={color} title={meaning}>
      {label}
    </Badge>
  );
}

export function OutcomeBadge({ outcome }: { outcome: Outcome }) {
  return <Badge color={OUTCOMES[outcome].color}>{OUTCOMES[outcome].label}</Badge>;
}

export function SimulatedBadge() {
  return (
    <Badge color="orange" title="The equipment on this bench is a simulator.">
      Simulated
    </Badge>
  );
}

export function PracticeBadge() {
  return (
    <Badge color="cyan" title="It needs no review, and is in no report.">
      Practice
    </Badge>
  );
}

export function OnlineBadge({ online }: { online: boolean }) {
  return <Badge color={online ? "teal" : "gray"}>{online ? "Online" : "Offline"}</Badge>;
}

export function LabDefinedBadge() {
  return (
    <Badge color="gray" title="Defined by the lab, not by the standard.">
      lab-defined
    </Badge>
  );
}
