import { Button, Card, Code, Group, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { Cable, Plus } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import type { Bench } from "../api/types";
import { hoursInWords } from "../calendar/openingHours";
import { OnlineBadge, SimulatedBadge } from "../common/badges";
import { PageHeader } from "../common/PageHeader";
import { Empty, Loaded } from "../common/states";
import { count } from "../common/words";
import { BenchForm } from "./BenchForm";
import { LinkCheckResult, useLinkCheck } from "./LinkCheck";
import { OpeningHoursForm } from "./OpeningHoursForm";
import { useBenches } from "./queries";
import { ReservationForm } from "./ReservationForm";
import { reservationInWords } from "./reservation";

export function BenchesPage() {
  const [editing, setEditing] = useState<{ bench?: Bench }>();
  return (
    <>
      <PageHeader
        title="Benches"
        lead="A bench is a probe and the links from it to the equipment. Vendors never see the addresses."
      >
        <Button leftSection={<Plus size={16} />} onClick={() => setEditing({})}>
          Add a bench
        </Button>
      </PageHeader>
      <Loaded query={useBenches()}>
        {(benches) =>
          benches.length === 0 ? (
            <Empty
              icon={Cable}
              title="No benches yet"
              text="Enrol a probe, then add a bench so that vendors can book it."
            />
          ) : (
            <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: "start" }}>
              {benches.map((bench) => (
                <BenchCard key={bench.id} bench={bench} onEdit={() => setEditing({ bench })} />
              ))}
            </SimpleGrid>
          )
        }
      </Loaded>
      {editing && <BenchForm bench={editing.bench} onClose={() => setEditing(undefined)} />}
    </>
  );
}

function BenchCard({ bench, onEdit }: { bench: Bench; onEdit: () => void }) {
  const check = useLinkCheck(bench.id);
  const [settingHours, hours] = useDisclosure();
  const [reserving, reservation] = useDisclosure();
  return (
    <Card component="section" aria-label={bench.name}>
      <Stack gap="sm">
        <div>
          <Group gap="xs">
            <Title order={2}>{bench.name}</Title>
            {bench.simulated && <SimulatedBadge />}
            <OnlineBadge online={bench.online} />
          </Group>
          <Text size="sm" c="dimmed">
            {bench.suites.join(", ")} · silence of at least {bench.minimumSilence} s ·{" "}
            {count(bench.wiring?.lanes ?? 1, "lane")}
          </Text>
        </div>
        <div>
          {Object.entries(bench.wiring?.links ?? {}).map(([name, address]) => (
            <Text key={name} size="sm">
              Link {name}: <Code>{address}</Code>
            </Text>
          ))}
          <Text size="sm">
            Upper tester:{" "}
            {bench.wiring?.upperTester ? <Code>{bench.wiring.upperTester}</Code> : "a person, prompted in the browser"}
          </Text>
          <Text size="sm">{hoursInWords(bench.openingHours)}</Text>
          <Text size="sm">{reservationInWords(bench)}</Text>
        </div>
        <Group gap="xs">
          {bench.suites.map((suite) => (
            <Button
              key={suite}
              variant="light"
              size="xs"
              disabled={check.isPending}
              loading={check.isPending && check.variables === suite}
              onClick={() => check.mutate(suite)}
            >
              {bench.suites.length > 1 ? `Check the links of ${suite}` : "Check the links"}
            </Button>
          ))}
          <Button variant="default" size="xs" onClick={onEdit}>
            Edit
          </Button>
          <Button variant="default" size="xs" onClick={hours.open}>
            Opening hours
          </Button>
          <Button variant="default" size="xs" onClick={reservation.open}>
            Reserve
          </Button>
          <Button component={Link} to={`/calendar?bench=${bench.id}`} variant="default" size="xs">
            Maintenance
          </Button>
        </Group>
        <LinkCheckResult check={check} />
        {reserving && <ReservationForm bench={bench} onClose={reservation.close} />}
        {settingHours && <OpeningHoursForm bench={bench} onClose={hours.close} />}
      </Stack>
    </Card>
  );
}
