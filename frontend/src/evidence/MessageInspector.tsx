import { Card, Text, Title } from "@mantine/core";
import { useState } from "react";
import type { Dissection, TracedMessage } from "../api/types";
import { indent } from "../common/indent";
import { count } from "../common/words";
import classes from "./MessageInspector.module.css";

type Line = { number: number; depth: number; node: Dissection };

function linesOf(tree: Dissection): Line[] {
  const lines: Line[] = [];
  const visit = (node: Dissection, depth: number) => {
    lines.push({ number: lines.length, depth, node });
    for (const child of node.children) visit(child, depth + 1);
  };
  visit(tree, 0);
  return lines;
}

function covers(line: Line | undefined, offset: number): boolean {
  return line !== undefined && offset >= line.node.offset && offset < line.node.offset + line.node.length;
}

/** A decoded message. Choosing a field marks its octets, and choosing an octet marks the first field read from it. */
export function MessageInspector({ message }: { message: TracedMessage }) {
  const lines = linesOf(message.tree);
  const octets = (message.hex.match(/[0-9a-f]{2}/gi) ?? []).map((hex, offset) => ({ hex, offset }));
  const [marked, setMarked] = useState<number>();
  const markedLine = lines.find((it) => it.number === marked);

  const markFieldAt = (offset: number) => {
    const holders = lines.filter((it) => covers(it, offset));
    setMarked(holders.toSorted((a, b) => b.depth - a.depth)[0]?.number);
  };

  return (
    <Card component="section" aria-label="Decoded message" p="md">
      <Title order={2} size="h3">
        {message.name}
      </Title>
      <Text size="xs" c="dimmed" mb="xs">
        Frame {message.frame} of the trace · {message.protocol.toUpperCase()} · {count(octets.length, "octet")}
      </Text>
      <fieldset className={classes.octets} aria-label="Octets">
        {octets.map(({ hex, offset }) => (
          <button
            key={offset}
            type="button"
            tabIndex={-1}
            title={`Offset ${offset}`}
            aria-pressed={covers(markedLine, offset)}
            onClick={() => markFieldAt(offset)}
          >
            {hex}
          </button>
        ))}
      </fieldset>
      <fieldset className={classes.tree} aria-label="Fields">
        {lines.map(({ number, depth, node }) => (
          <button
            key={number}
            ref={number === marked ? reveal : undefined}
            type="button"
            aria-pressed={number === marked}
            style={indent(depth)}
            data-branch={node.children.length > 0}
            onClick={() => setMarked(number)}
          >
            {node.label}
            {node.value && <span>: {node.value}</span>}
          </button>
        ))}
      </fieldset>
    </Card>
  );
}

function reveal(element: HTMLElement | null) {
  element?.scrollIntoView({ block: "nearest" });
}
