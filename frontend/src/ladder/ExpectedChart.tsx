import type { CaseDescription } from "../api/types";
import { Arrow, Ladder, Remark, sideOf } from "./Ladder";

type Lines = CaseDescription["chart"];

export function portsOf(lines: Lines): string[] {
  return [...new Set(lines.filter((it) => it.kind === "send" || it.kind === "expect").map((it) => it.port))];
}

export function ExpectedChart({ lines, ports = portsOf(lines) }: { lines: Lines; ports?: string[] }) {
  const numbered = lines.map((line, number) => ({ ...line, number }));
  return (
    <Ladder title="Expected" ports={ports} rungs={numbered} empty="This case has no steps to chart.">
      {({ number, kind, depth, port, text }) =>
        kind === "send" || kind === "expect" ? (
          <Arrow key={number} fromEquipment={kind === "expect"} side={sideOf(port, ports)} where={port} depth={depth}>
            {text}
          </Arrow>
        ) : (
          <Remark key={number} depth={depth}>
            {kind === "heading" ? <b>{text}:</b> : text}
            {kind === "operator" && " (operator)"}
            {port && ` (${port})`}
          </Remark>
        )
      }
    </Ladder>
  );
}
