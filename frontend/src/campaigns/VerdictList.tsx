import { Card, Chip, Group, Text } from "@mantine/core";
import { memo, useDeferredValue, useState } from "react";
import { Link } from "react-router";
import type { Campaign, CaseVerdict } from "../api/types";
import { caseAddress, usePurposes } from "../catalog/queries";
import { VERDICTS, VerdictBadge } from "../common/badges";
import { groupBy } from "../common/groupBy";
import { matches, SearchBox } from "../common/SearchBox";
import { campaignAddress, useSubmission } from "../submissions/queries";

const ALL = "All";
const NO_VERDICT = "No verdict";
const ORDER = ["FAIL", "ERROR", "INCONC", "NOT_RUN", "PASS", null, "NOT_SELECTED"];

function labelOf({ verdict }: CaseVerdict): string {
  return verdict ? VERDICTS[verdict].label : NO_VERDICT;
}

/** Every case of a campaign, failures first. */
export function VerdictList({ campaign, verdicts }: { campaign: Campaign; verdicts: CaseVerdict[] }) {
  const { suite } = useSubmission();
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
      ? `${campaignAddress(campaign.submissionId, campaign.id)}/cases/${encodeURIComponent(id)}`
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
      <ul className="rows" aria-label="Verdicts">
        {shown.map((it) => (
          <Row
            key={it.id}
            id={it.id}
            verdict={it.verdict}
            reason={it.reason}
            purpose={purposes.get(it.id)}
            address={addressOf(it)}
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

type RowProps = Pick<CaseVerdict, "id" | "verdict" | "reason"> & { purpose: string | undefined; address: string };

const Row = memo(({ id, verdict, reason, purpose, address }: RowProps) => (
  <li className="row">
    <Link className="case-id" to={address}>
      {id}
    </Link>
    <div>
      {reason}
      <div className="aside">{purpose}</div>
    </div>
    {verdict ? <VerdictBadge verdict={verdict} /> : <span className="aside">{NO_VERDICT}</span>}
  </li>
));
