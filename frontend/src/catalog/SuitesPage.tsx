import { Badge, Card, Group, SimpleGrid, Text, Title } from "@mantine/core";
import { Link } from "react-router";
import { PageHeader } from "../common/PageHeader";
import { Loaded } from "../common/states";
import { count } from "../common/words";
import { useSuites } from "./queries";

export function SuitesPage() {
  return (
    <>
      <PageHeader title="Test suites" lead="What the lab can test, case by case." />
      <SuiteCards />
    </>
  );
}

export function SuiteCards() {
  return (
    <Loaded query={useSuites()}>
      {(suites) => (
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          {suites.map((suite) => (
            <Card key={suite.id} component={Link} to={`/suites/${suite.id}`}>
              <Text size="sm" c="indigo" fw={600}>
                {suite.standard}
              </Text>
              <Title order={2} mt={2} mb="md">
                {suite.title}
              </Title>
              <Group gap="xs" mt="auto">
                <Badge>{count(suite.caseCount, "test case")}</Badge>
                <Badge color="gray">{suite.id}</Badge>
              </Group>
            </Card>
          ))}
        </SimpleGrid>
      )}
    </Loaded>
  );
}
