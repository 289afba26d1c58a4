import { Badge, Card, Group, SegmentedControl, Text, Title } from "@mantine/core";
import { memo, useDeferredValue, useState } from "react";
import { Link } from "react-router";
import type { AnswerSheet } from "../api/types";
import { caseAddress, usePurposes } from "../catalog/queries";
import { matches, SearchBox } from "../common/SearchBox";
import { Loaded } from "../common/states";
import { count, duration } from "../common/words";
import { useSubmission } from "../submissions/queries";
import { selectedCount, useSheet } from "./queries";

export function SelectionPage() {
  const { id, suite } = useSubmission();
  const [search, setSearch] = useState("");
  const [show, setShow] = useState("All");
  const searched = useDeferredValue(search);
  return (
    <Loaded query={useSheet(id)}>
      {(sheet) => (
        <Card p={0}>
          <Group p="lg" justify="space-between">
            <div>
              <Title order={2}>
                {selectedCount(sheet)} of {count(sheet.selection.length, "test case")} selected
              </Title>
              <Text size="sm" c="dimmed">
                The answers in the proforma decide. A run takes about {duration(sheet.estimateSeconds)}.
              </Text>
            </div>
            <Group gap="xs">
              <SegmentedControl
                aria-label="Show"
                data={["All", "Selected", "Not selected"]}
                value={show}
                onChange={setShow}
              />
              <SearchBox label="Search the cases" value={search} onChange={setSearch} />
            </Group>
          </Group>
          <Choices suite={suite} choices={sheet.selection} show={show} search={searched} />
        </Card>
      )}
    </Loaded>
  );
}

type ChoicesProps = { suite: string; choices: AnswerSheet["selection"]; show: string; search: string };

const Choices = memo(({ suite, choices, show, search }: ChoicesProps) => {
  const purposes = usePurposes(suite);
  const shown = choices
    .filter((it) => show === "All" || it.selected === (show === "Selected"))
    .filter((it) => matches(search, it.caseId, it.reason, purposes.get(it.caseId)));
  if (shown.length === 0) {
    return (
      <Text px="lg" pb="lg" size="sm" c="dimmed">
        No case matches.
      </Text>
    );
  }
  return (
    <ul className="rows" aria-label="Test cases">
      {shown.map(({ caseId, selected, reason }) => (
        <li key={caseId} className="row">
          <Link className="case-id" to={caseAddress(suite, caseId)}>
            {caseId}
          </Link>
          <span className={selected ? "abridged" : undefined}>{selected ? purposes.get(caseId) : reason}</span>
          <Badge color={selected ? undefined : "gray"}>{selected ? "Selected" : "Not selected"}</Badge>
        </li>
      ))}
    </ul>
  );
});
