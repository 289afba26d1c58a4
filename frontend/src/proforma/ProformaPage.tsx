import { Alert, Button, Card, Grid, Group, Stack, Title } from "@mantine/core";
import { SearchX } from "lucide-react";
import { useState, useSyncExternalStore } from "react";
import { flushSync } from "react-dom";
import type { AnswerSheet, Proforma } from "../api/types";
import { useProforma } from "../catalog/queries";
import { groupBy } from "../common/groupBy";
import { matches, SearchBox } from "../common/SearchBox";
import { Empty, Failure, Loaded } from "../common/states";
import { useOwns } from "../shell/session";
import { useSubmission } from "../submissions/queries";
import { Autosave } from "./Autosave";
import { ItemRow, rowId } from "./ItemRow";
import { useSheet } from "./queries";
import { Summary } from "./Summary";
import { SaveStatus, Transfer } from "./Toolbar";

export function ProformaPage() {
  const submission = useSubmission();
  const sheet = useSheet(submission.id);
  return (
    <Loaded query={useProforma(submission.suite)}>
      {(proforma) => <Loaded query={sheet}>{(it) => <Form proforma={proforma} sheet={it} />}</Loaded>}
    </Loaded>
  );
}

function Form({ proforma, sheet }: { proforma: Proforma; sheet: AnswerSheet }) {
  const submission = useSubmission();
  const autosave = Autosave.of(submission.id);
  const state = useSyncExternalStore(autosave.subscribe, autosave.snapshot);
  const editor = useOwns(submission.organisation) && !sheet.frozen ? autosave : undefined;
  const [search, setSearch] = useState("");

  const findings = new Map(groupBy([...sheet.findings, ...sheet.timerFindings], (it) => it.item));
  const notAsked = new Set(sheet.notAsked);
  const tooLate = sheet.frozen ? Object.entries(state.unsaved) : [];
  const sections = proforma.sections
    .map(({ title, items }) => ({
      title,
      items: items.filter((it) => matches(search, title, it.id, it.label, it.help)),
    }))
    .filter((it) => it.items.length > 0);

  const goToItem = (item: string) => {
    flushSync(() => setSearch(""));
    const row = document.getElementById(rowId(item));
    row?.scrollIntoView({ block: "center" });
    row?.querySelector<HTMLElement>("input, select")?.focus({ preventScroll: true });
  };

  return (
    <Grid>
      <Grid.Col span={{ base: 12, md: 8 }} order={{ base: 2, md: 1 }}>
        <Stack>
          <Group justify="space-between" gap="xs">
            <SearchBox label="Search the items" value={search} onChange={setSearch} />
            <Transfer autosave={editor} />
          </Group>
          <Failure
            error={state.trouble}
            title="Your latest answers are not saved yet. This tab keeps them and tries again."
          />
          {editor && sheet.startedFrom && (
            <Alert role="note" p="xs">
              This proforma began with the answers of version {sheet.startedFrom}. Change what is different now.
            </Alert>
          )}
          {tooLate.length > 0 && (
            <Alert color="orange" title="The proforma was submitted without these changes of yours">
              {tooLate.map(([item, { entry }]) => (
                <div key={item}>
                  {item}: {String(entry ?? "cleared")}
                </div>
              ))}
              <Button mt="xs" size="xs" variant="default" onClick={() => autosave.discard()}>
                Dismiss
              </Button>
            </Alert>
          )}
          {sections.length === 0 && <Empty icon={SearchX} title="No item matches" text="Try fewer words." />}
          {sections.map(({ title, items }) => (
            <Card key={title} component="section" aria-label={title} p={0}>
              <Title order={2} px="lg" py="sm">
                {title}
              </Title>
              <ul className="rows">
                {items.map((item) => (
                  <ItemRow
                    key={item.id}
                    item={item}
                    saved={sheet.values[item.id]}
                    unsaved={editor && state.unsaved[item.id]}
                    findings={
                      findings
                        .get(item.id)
                        ?.map((it) => it.message)
                        .join(" ") ?? ""
                    }
                    asked={!notAsked.has(item.id)}
                    autosave={editor}
                  />
                ))}
              </ul>
            </Card>
          ))}
        </Stack>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 4 }} order={{ base: 1, md: 2 }}>
        <Stack pos="sticky" top={72} mah={{ md: "calc(100vh - 88px)" }}>
          <Summary sheet={sheet} unsaved={editor ? state.unsaved : {}} autosave={editor} goToItem={goToItem}>
            {editor && <SaveStatus state={state} />}
          </Summary>
          <Card component="nav" aria-label="Sections" visibleFrom="md" p="xs" style={{ overflowY: "auto" }}>
            {proforma.sections.map(({ title, items: [first] }) => (
              <Button
                key={title}
                variant="subtle"
                color="gray"
                size="compact-sm"
                fw={500}
                justify="start"
                flex="none"
                onClick={() => first && goToItem(first.id)}
              >
                {title}
              </Button>
            ))}
          </Card>
        </Stack>
      </Grid.Col>
    </Grid>
  );
}
