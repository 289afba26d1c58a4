import { Card, Grid, Group, Text, Title } from "@mantine/core";
import type { CaseDescription } from "../api/types";
import { LabDefinedBadge } from "../common/badges";
import { PageHeader } from "../common/PageHeader";
import { Loaded } from "../common/states";
import { useParam } from "../common/useParam";
import { ExpectedChart } from "../ladder/ExpectedChart";
import { useCase, useSuite } from "./queries";

export function CasePage() {
  const suite = useParam("suite");
  const standard = useSuite(suite).data?.standard ?? suite;
  return (
    <Loaded query={useCase(suite, useParam("caseId"))}>
      {(testCase) => (
        <>
          <PageHeader title={testCase.id} lead={testCase.group} back={{ to: `/suites/${suite}`, label: standard }} />
          <Grid>
            <Grid.Col span={{ base: 12, md: 5 }}>
              <Card>
                <Purpose of={testCase} />
              </Card>
            </Grid.Col>
            <Grid.Col span={{ base: 12, md: 7 }}>
              <ExpectedChart lines={testCase.chart} />
            </Grid.Col>
          </Grid>
        </>
      )}
    </Loaded>
  );
}

export function Purpose({ of }: { of: CaseDescription }) {
  return (
    <div>
      <Group gap="xs" mb={4}>
        <Title order={2} size="h3">
          Purpose
        </Title>
        {of.origin === "lab-defined" && <LabDefinedBadge />}
      </Group>
      <Text size="sm">{of.purpose}</Text>
      {of.readings.length > 0 && (
        <Title order={2} size="h3" mt="sm">
          How the lab reads the standard
        </Title>
      )}
      {of.readings.map((reading) => (
        <Text key={reading} size="sm" mt={4}>
          {reading}
        </Text>
      ))}
    </div>
  );
}
