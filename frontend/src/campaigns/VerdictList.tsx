import { Button, Card, Chip, Group, Text } from "@mantine/core";
import { RotateCw } from "lucide-react";
import { memo, useCallback, useDeferredValue, useState } from "react";
import { Link } from "react-router";
import type { Campaign, CaseVerdict } from "../api/types";
import type { Rerun } from "../booking/BookingPage";
import { caseAddress, usePurposes } from "../catalog/queries";
import { VERDICTS, VerdictBadge } from "../common/badges";
import { groupBy } from "../common/groupBy";
import { matches, SearchBox } from "../common/SearchBox";
import { count } from "../common/words";
import { useOwns } from "../shell/session";
import { useSubmission } from "../submissions/queries";
import { evidenceAddress, isOpen } from "./queries";

const ALL = "All";
const NO_VERDICT = "No verdict";
const ORDER = ["FAIL", "ERROR", "INCONC", "NOT_RUN", "PASS", null, "NOT_SELECTED"];

function labelOf({ verdict }: CaseVerdict): string {
  return verdict ? VERDICTS[verdict].label : NO_VERDICT;
}

/** Every case of a campaign, failures first. */
export function VerdictList({ campaign, verdicts }: { campaign: Campaign; verdicts: CaseVerdict[] }) {
  const { suite, organisation } = useSubmission();
  const choosing = useOwns(organisation) && !isOpen(campaign);
  const [chosen, setChosen] = useState<string[]>([]);
  const toggle = useCallback(
    (id: string) => setChosen((ids) => (ids.includes(id) ? ids.filter((it) => it !== id) : [...ids, id])),
    [],
  );
  const purposes = usePurposes(suite);
  const [search, setSearch] = useState("");
  const [show, setShow] = useState(ALL);
  const searched = useDeferredValue(search);

  const sorted = verdicts.toSorted((a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict));
  const shown = sorted
    .filter((it) => show === ALL || labelOf(it) === show)
    .filter((it) => matches(searched, it.id, it.group, it.reason, purposes.get(it.id)));
  const addressOf = ({ id, verdict }: CaseVerdict) =>
    campaign.state === "FINISHED" && verdict !== "NOT_SELECTED"
      ? evidenceAddress(campaign, id)
      : caseAddress(suite, id);

  return (
    <Card p={0}>
      <Group px="lg" py="sm" justify="space-between">
        <Chip.Group value={show} onChange={setShow} multiple={false}>
          <Group gap={6}>
            {[[ALL, sorted] as const, ...groupBy(sorted, labelOf)].map(([label, members]) => (
              <Chip key={label} value={label} size="xs" variant="light">
                {label} {members.length}
              </Chip>
            ))}
          </Group>
        </Chip.Group>
        <SearchBox label="Search the verdicts" value={search} onChange={setSearch} />
      </Group>
      {choosing && <RerunBar verdicts={verdicts} chosen={chosen} setChosen={setChosen} />}
      <ul className="rows" aria-label="Verdicts">
        {shown.map((it) => (
          <Row
            key={it.id}
            id={it.id}
            verdict={it.verdict}
            reason={it.reason}
            purpose={purposes.get(it.id)}
            address={addressOf(it)}
            chosen={chosen.includes(it.id)}
            toggle={choosing ? toggle : undefined}
          />
        ))}
      </ul>
      {shown.length === 0 && (
        <Text px="lg" pb="lg" size="sm" c="dimmed">
          No case matches.
        </Text>
      )}
    </Card>
  );
}

type BarProps = { verdicts: CaseVerdict[]; chosen: string[]; setChosen: (ids: string[]) => void };

function RerunBar({ verdicts, chosen, setChosen }: BarProps) {
  const unpassed = verdicts.filter((it) => it.verdict !== "PASS" && it.verdict !== "NOT_SELECTED").map((it) => it.id);
  const rerun: Rerun = { cases: chosen };
  return (
    <Group px="lg" py={6} mih={42} gap="xs" bg="gray.0" style={{ borderTop: "1px solid var(--mantine-color-gray-2)" }}>
      {chosen.length === 0 ? (
        <>
          <Text size="sm" c="dimmed">
            Tick cases to run them again as practice.
          </Text>
          {unpassed.length > 0 && (
            <Button size="xs" variant="default" onClick={() => setChosen(unpassed)}>
              Tick all that did not pass
            </Button>
          )}
        </>
      ) : (
        <>
          <Button component={Link} to="../booking" state={rerun} size="xs" leftSection={<RotateCw size={14} />}>
            Run {count(chosen.length, "case")} again
          </Button>
          <Button size="xs" variant="default" onClick={() => setChosen([])}>
            Untick all
          </Button>
        </>
      )}
    </Group>
  );
}

type RowProps = Pick<CaseVerdict, "id" | "verdict" | "reason"> & {
  purpose: string | undefined;
  address: string;
  chosen: boolean;
  toggle: ((id: string) => void) | undefined;
};

const Row = memo(({ id, verdict, reason, purpose, address, chosen, toggle }: RowProps) => (
  <li className="row">
    <span className="tickable">
      {toggle && (
        <input
          type="checkbox"
          aria-label={`Run ${id} again`}
          disabled={verdict === "NOT_SELECTED"}
          checked={chosen}
          onChange={() => toggle(id)}
        />
      )}
      <Link className="case-id" to={address}>
        {id}
      </Link>
    </span>
    <div>
      {reason}
      <div className="aside">{purpose}</div>
    </div>
    {verdict ? <VerdictBadge verdict={verdict} /> : <span className="aside">{NO_VERDICT}</span>}
  </li>
));
