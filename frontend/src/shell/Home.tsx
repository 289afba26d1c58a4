import { Box, Button, Card, Group, SimpleGrid, Stack, Text, ThemeIcon, Title } from "@mantine/core";
import { Activity, CalendarClock, ClipboardList, FileBadge } from "lucide-react";
import { Link, Navigate } from "react-router";
import { SuiteCards } from "../catalog/SuitesPage";
import { Loaded } from "../common/states";
import { FoundOrganisation } from "../organisation/FoundOrganisation";
import { pendingInvitation } from "../organisation/queries";
import { holdsAny, signInAddress, signUpAddress, useMe } from "./session";

const STEPS = [
  {
    icon: ClipboardList,
    title: "Declare",
    text: "Say what your equipment supports. Your answers select the test cases.",
  },
  {
    icon: CalendarClock,
    title: "Book",
    text: "Pick a slot on a test bench in the lab, or start at once if it is free.",
  },
  { icon: Activity, title: "Watch", text: "Verdicts come in live, each with its reason and the messages behind it." },
  {
    icon: FileBadge,
    title: "Get the report",
    text: "The lab reviews the run and signs a report that carries its evidence.",
  },
];

export function Home() {
  return (
    <Loaded query={useMe()}>
      {(me) => {
        if (!me) return <Landing />;
        if (holdsAny(me, ["staff"])) return <Navigate to="/review" replace />;
        if (holdsAny(me, ["vendor"]) && me.organisations.length > 0) return <Navigate to="/products" replace />;
        if (holdsAny(me, ["auditor"])) return <Navigate to="/reports" replace />;
        return pendingInvitation.get() ? <Navigate to="/join" replace /> : <FoundOrganisation />;
      }}
    </Loaded>
  );
}

function Landing() {
  return (
    <Stack gap="xl">
      <title>Sigcert</title>
      <Box py={{ base: "md", sm: 48 }} maw={760}>
        <Title fz={{ base: 30, sm: 46 }} lh={1.12} lts="-0.02em">
          Show that your signalling equipment follows the standard
        </Title>
        <Text size="lg" c="dimmed" mt="md">
          Sigcert runs the standard's test cases against your equipment over real links, and signs a report that keeps
          every message exchanged.
        </Text>
        <Group mt="xl">
          <Button component="a" href={signUpAddress()} size="md">
            Create an account
          </Button>
          <Button component="a" href={signInAddress()} size="md" variant="default">
            Sign in to start
          </Button>
          <Button component={Link} to="/suites" size="md" variant="subtle">
            Browse the test suites
          </Button>
        </Group>
      </Box>
      <SimpleGrid cols={{ base: 1, xs: 2, md: 4 }}>
        {STEPS.map(({ icon: Icon, title, text }, index) => (
          <Card key={title}>
            <Group gap="sm" mb="xs">
              <ThemeIcon variant="light" size="lg">
                <Icon size={18} />
              </ThemeIcon>
              <Title order={2} size="h3">
                {index + 1}. {title}
              </Title>
            </Group>
            <Text size="sm" c="dimmed">
              {text}
            </Text>
          </Card>
        ))}
      </SimpleGrid>
      <Stack gap="sm">
        <Title order={2}>Test suites</Title>
        <SuiteCards />
      </Stack>
    </Stack>
  );
}
