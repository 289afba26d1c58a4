import { Card, Stack, Text, Title } from "@mantine/core";
import { SearchX } from "lucide-react";
import { memo, useDeferredValue, useState } from "react";
import { Link } from "react-router";
import type { CaseSummary } from "../api/types";
import { LabDefinedBadge } from "../common/badges";
import { groupBy } from "../common/groupBy";
import { PageHeader } from "../common/PageHeader";
import { matches, SearchBox } from "../common/SearchBox";
import { Empty, Loaded } from "../common/states";
import { useParam } from "../common/useParam";
import { count } from "../common/words";
import { caseAddress, useCases, useSuite } from "./queries";

export function SuitePage() {
  const id = useParam("suite");
  const cases = useCases(id);
  const [search, setSearch] = useState("");
  const searched = useDeferredValue(search);
  return (
    <Loaded query={useSuite(id)}>
      {(suite) => (
        <>
          <PageHeader
            title={suite.title}
            lead={`${suite.standard} · ${count(suite.caseCount, "test case")}`}
            back={{ to: "/suites", label: "Test suites" }}
          >
            <SearchBox label="Search the cases" value={search} onChange={setSearch} />
          </PageHeader>
          <Loaded query={cases}>{(all) => <Groups suite={id} cases={all} search={searched} />}</Loaded>
          <Text size="xs" c="dimmed" mt="md">
            Reports name this version of the suite by its digest: {suite.digest}
          </Text>
        </>
      )}
    </Loaded>
  );
}

const Groups = memo(({ suite, cases, search }: { suite: string; cases: CaseSummary[]; search: string }) => {
  const found = cases.filter((it) => matches(search, it.id, it.group, it.purpose));
  if (found.length === 0) return <Empty icon={SearchX} title="No case matches" text="Try fewer words." />;
  return (
    <Stack>
      {groupBy(found, (it) => it.group).map(([group, members]) => (
        <Card key={group} p={0}>
          <Title order={2} size="h3" px="lg" py="sm">
            {group}
          </Title>
          <ul className="rows">
            {members.map((it) => (
              <li key={it.id} className="row">
                <Link className="case-id" to={caseAddress(suite, it.id)}>
                  {it.id}
                </Link>
                <span className="abridged">{it.purpose}</span>
                {it.origin === "lab-defined" && <LabDefinedBadge />}
              </li>
            ))}
          </ul>
        </Card>
      ))}
    </Stack>
  );
});
