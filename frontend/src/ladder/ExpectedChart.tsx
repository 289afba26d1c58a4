import type { CaseDescription } from "../api/types";
import { Arrow, Ladder, Remark } from "./Ladder";

export function ExpectedChart({ lines }: { lines: CaseDescription["chart"] }) {
  const numbered = lines.map((line, number) => ({ ...line, number }));
  return (
    <Ladder title="Expected" rungs={numbered} empty="This case has no steps to chart.">
      {({ number, kind, depth, port, text }) =>
        kind === "send" || kind === "expect" ? (
          <Arrow key={number} fromEquipment={kind === "expect"} where={port} depth={depth}>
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
