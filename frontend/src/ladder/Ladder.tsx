import { Card, Title } from "@mantine/core";
import type { ReactNode } from "react";
import { indent } from "../common/indent";
import classes from "./Ladder.module.css";

const PHASES: Record<string, string> = {
  preamble: "Preamble",
  body: "Test body",
  check: "State check",
  postamble: "Postamble",
};

/** Neighbours of the same phase. A phase recurs in the chart of a case with variants. */
function stretches<T extends { phase: string }>(rungs: T[]) {
  const found: { from: number; phase: string; members: T[] }[] = [];
  rungs.forEach((rung, index) => {
    const last = found.at(-1);
    if (last?.phase === rung.phase) last.members.push(rung);
    else found.push({ from: index, phase: rung.phase, members: [rung] });
  });
  return found;
}

type LadderProps<T> = { title: string; rungs: T[]; empty: string; children: (rung: T) => ReactNode };

/** A message chart between the lab's probe and the equipment, phase by phase. */
export function Ladder<T extends { phase: string }>({ title, rungs, empty, children }: LadderProps<T>) {
  return (
    <Card component="section" aria-label={title} p="md">
      <Title order={2} size="h3" mb="xs">
        {title}
      </Title>
      <div className={classes.parties}>
        <span>Probe</span>
        <span>Equipment</span>
      </div>
      {stretches(rungs).map(({ from, phase, members }) => (
        <div key={from} className={classes.phase} data-phase={phase}>
          <h3>{PHASES[phase] ?? phase}</h3>
          {members.map(children)}
        </div>
      ))}
      {rungs.length === 0 && (
        <div className={classes.phase}>
          <Remark depth={0}>{empty}</Remark>
        </div>
      )}
    </Card>
  );
}

type ArrowProps = { fromEquipment: boolean; where: string; depth?: number; children: ReactNode };

export function Arrow({ fromEquipment, where, depth = 0, children }: ArrowProps) {
  return (
    <span className={classes.arrow} data-inbound={fromEquipment} style={indent(depth)}>
      <span className={classes.spoken}>{fromEquipment ? "From the equipment: " : "To the equipment: "}</span>
      <span>{children}</span>
      <small>{where}</small>
    </span>
  );
}

export function Remark({ depth, children }: { depth: number; children: ReactNode }) {
  return (
    <div className={classes.remark} style={indent(depth)}>
      {children}
    </div>
  );
}
