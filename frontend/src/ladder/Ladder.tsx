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

type Side = "whole" | "left" | "right";

/** Between several ports the equipment stands in the middle, with the first on its left and the others on its right. */
export function sideOf(port: string, ports: string[]): Side {
  if (ports.length < 2) return "whole";
  return port === ports[0] ? "left" : "right";
}

type LadderProps<T> = { title: string; ports: string[]; rungs: T[]; empty: string; children: (rung: T) => ReactNode };

/** A message chart between the lab's probe and the equipment, phase by phase. */
export function Ladder<T extends { phase: string }>({ title, ports, rungs, empty, children }: LadderProps<T>) {
  return (
    <Card component="section" aria-label={title} p="md" data-between={ports.length > 1}>
      <Title order={2} size="h3" mb="xs">
        {title}
      </Title>
      <div className={classes.parties}>
        <span>{ports.length > 1 ? ports[0] : "Probe"}</span>
        <span>Equipment</span>
        {ports.length > 1 && <span>{ports.length > 2 ? "Other ports" : ports[1]}</span>}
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

type ArrowProps = { fromEquipment: boolean; side: Side; where: string; depth?: number; children: ReactNode };

export function Arrow({ fromEquipment, side, where, depth = 0, children }: ArrowProps) {
  return (
    <span
      className={classes.arrow}
      data-inbound={fromEquipment}
      data-side={side}
      data-leftwards={fromEquipment !== (side === "right")}
      style={indent(depth)}
    >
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
