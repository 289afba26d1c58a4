import { Card, Group, NativeSelect, SegmentedControl, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { GitCompareArrows } from "lucide-react";
import { useState } from "react";
import { Link, useSearchParams } from "react-router";
import { allPages, api, bodyOf } from "../api/client";
import type { Campaign, CaseVerdict } from "../api/types";
import { VerdictBadge } from "../common/badges";
import { BackLink } from "../common/PageHeader";
import { Empty, Loaded } from "../common/states";
import { useParam } from "../common/useParam";
import { count, dateTime } from "../common/words";
import { campaignAddress, useSubmission } from "../submissions/queries";
import classes from "./ComparePage.module.css";
import { evidenceAddress, useVerdicts } from "./queries";

/** In the order in which they are listed. */
const CHANGES = {
  worse: { words: "no longer passing", color: "red.9" },
  better: { words: "now passing", color: "teal.9" },
  other: { words: "changed otherwise", color: undefined },
  same: { words: "the same", color: "dimmed" },
  single: { words: "run in only one", color: "dimmed" },
};

type Change = keyof typeof CHANGES;
type Pair = { id: string; before: CaseVerdict | undefined; after: CaseVerdict | undefined; change: Change };

function ran(it: CaseVerdict | undefined): it is CaseVerdict {
  return it !== undefined && it.verdict !== "NOT_RUN" && it.verdict !== "NOT_SELECTED";
}

function changeOf(before: CaseVerdict | undefined, after: CaseVerdict | undefined): Change {
  if (!ran(before) || !ran(after)) return "single";
  if (before.verdict === after.verdict) return "same";
  if (before.verdict === "PASS") return "worse";
  return after.verdict === "PASS" ? "better" : "other";
}

function pairsOf(earlier: CaseVerdict[], later: CaseVerdict[]): Pair[] {
  const before = new Map(earlier.map((it) => [it.id, it]));
  const after = new Map(later.map((it) => [it.id, it]));
  const order = Object.keys(CHANGES);
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((id) => ({
      id,
      before: before.get(id),
      after: after.get(id),
      change: changeOf(before.get(id), after.get(id)),
    }))
    .filter((it) => ran(it.before) || ran(it.after))
    .toSorted((a, b) => order.indexOf(a.change) - order.indexOf(b.change));
}

function nameOf(run: Campaign): string {
  return `Version ${run.versionName}, ${run.practice ? "practice run" : "run"} ${run.attempt}, ${dateTime(run.startedAt ?? run.slotStart)}`;
}

/** One run beside another of the same product and suite, of any version. */
export function ComparePage() {
  const { id: submissionId, productId, suite } = useSubmission();
  const id = useParam("campaignId");
  const [params, setParams] = useSearchParams();
  const query = { productId, suite, state: "FINISHED" } as const;
  const runs = useQuery({
    queryKey: ["comparable", query],
    queryFn: () =>
      allPages((paging) => bodyOf(api.GET("/api/v1/campaigns", { params: { query: { ...paging, ...query } } }))),
    gcTime: 0,
  });
  return (
    <Stack gap="xs">
      <BackLink to={campaignAddress(submissionId, id)} label="All verdicts" />
      <Loaded query={runs}>
        {(all) => {
          const own = all.find((it) => it.id === id);
          const others = all.filter((it) => it !== own);
          const previous = own && all[all.indexOf(own) + 1];
          const other = others.find((it) => it.id === params.get("with")) ?? previous ?? others.at(-1);
          if (!own || !other) {
            return (
              <Empty
                icon={GitCompareArrows}
                title="Nothing to compare with"
                text="It takes two finished runs of this product and suite. They may be of different versions."
              />
            );
          }
          const [earlier, later] = all.indexOf(own) < all.indexOf(other) ? [other, own] : [own, other];
          return (
            <Card p={0}>
              <Group p="lg" pb="sm" justify="space-between" align="flex-end">
                <Title order={2}>Run {own.attempt} beside another</Title>
                <NativeSelect
                  aria-label="Compare with"
                  data={others.map((it) => ({ value: it.id, label: nameOf(it) }))}
                  value={other.id}
                  onChange={(event) => setParams({ with: event.currentTarget.value }, { replace: true })}
                />
              </Group>
              <Comparison earlier={earlier} later={later} />
            </Card>
          );
        }}
      </Loaded>
    </Stack>
  );
}

type Runs = { earlier: Campaign; later: Campaign };

function Comparison(runs: Runs) {
  const before = useVerdicts(runs.earlier);
  const after = useVerdicts(runs.later);
  return (
    <Loaded query={before}>
      {(a) => <Loaded query={after}>{(b) => <Pairs {...runs} pairs={pairsOf(a, b)} />}</Loaded>}
    </Loaded>
  );
}

function Pairs({ earlier, later, pairs }: Runs & { pairs: Pair[] }) {
  const [show, setShow] = useState("Differences");
  const shown = pairs.filter((it) => show === "All" || (it.change !== "same" && it.change !== "single"));
  return (
    <>
      <Group px="lg" pb="sm" justify="space-between">
        <Group gap="4px 20px" role="status">
          {Object.entries(CHANGES).map(([change, { words, color }]) => {
            const amount = pairs.filter((it) => it.change === change).length;
            return (
              amount > 0 && (
                <Text key={change} size="sm" c={color}>
                  <b>{count(amount, "case")}</b> {words}
                </Text>
              )
            );
          })}
        </Group>
        <SegmentedControl aria-label="Show" size="xs" data={["Differences", "All"]} value={show} onChange={setShow} />
      </Group>
      <div className={`${classes.pair} ${classes.head}`}>
        <span>Case</span>
        <span>{nameOf(earlier)}</span>
        <span>{nameOf(later)}</span>
      </div>
      <ul className="rows" aria-label="Compared cases">
        {shown.map(({ id, before, after }) => (
          <li key={id} className={classes.pair}>
            <span className="case-id">{id}</span>
            <Side run={earlier} of={before} />
            <Side run={later} of={after} />
          </li>
        ))}
      </ul>
      {shown.length === 0 && (
        <Text p="lg" size="sm" c="dimmed">
          No case that ran in both has another verdict.
        </Text>
      )}
    </>
  );
}

function Side({ run, of }: { run: Campaign; of: CaseVerdict | undefined }) {
  if (!ran(of) || !of.verdict)
    return (
      <div>
        <VerdictBadge verdict={of?.verdict ?? "NOT_RUN"} />
      </div>
    );
  return (
    <Link to={evidenceAddress(run, of.id)}>
      <VerdictBadge verdict={of.verdict} /> {of.reason}
    </Link>
  );
}
