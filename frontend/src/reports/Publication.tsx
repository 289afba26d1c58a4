import { Anchor, Card, Checkbox, Stack, Text, Title } from "@mantine/core";
import { useState } from "react";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import type { ReportDetail } from "../api/types";
import { Failure } from "../common/states";
import { useReportChange } from "./queries";

type Choice = { product: boolean; outcome: boolean };

export function Publication({ of, editable }: { of: ReportDetail; editable: boolean }) {
  const { id, number } = of.report;
  const publish = useReportChange((body: Choice) =>
    bodyOf(api.PUT("/api/v1/reports/{id}/publication", { params: { path: { id } }, body })),
  );
  const [unsaved, setUnsaved] = useState<Choice>();
  const choice = unsaved ?? { product: of.publishProduct, outcome: of.publishOutcome };
  const box = (key: keyof Choice, label: string) =>
    !editable ? (
      <Text size="sm">
        {label}: <b>{choice[key] ? "yes" : "no"}</b>
      </Text>
    ) : (
      <Checkbox
        label={label}
        checked={choice[key]}
        disabled={unsaved !== undefined}
        onChange={(event) => {
          const wanted = { ...choice, [key]: event.currentTarget.checked };
          setUnsaved(wanted);
          publish.mutate(wanted, { onSettled: () => setUnsaved(undefined) });
        }}
      />
    );
  return (
    <Card>
      <Stack gap="xs">
        <Title order={2}>What the public sees</Title>
        <Text size="sm">
          Whoever has a document or its number sees on{" "}
          <Anchor component={Link} to={`/check/${number}`} inherit underline="always">
            the public page
          </Anchor>{" "}
          its kind, its date and whether it is valid. The rest is {editable ? "your" : "the vendor's"} choice.
        </Text>
        {box("product", "Show the organisation, the product and its version")}
        {box("outcome", "Show the standard and the outcome")}
        <Failure error={publish.error} />
      </Stack>
    </Card>
  );
}
