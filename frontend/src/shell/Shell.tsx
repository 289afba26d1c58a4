import { Anchor, AppShell, Badge, Burger, Button, Container, Group, NavLink, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { Link, Outlet, ScrollRestoration, useLocation } from "react-router";
import type { Me } from "../api/types";
import { holdsAny, type Role, signInAddress, useMe } from "./session";

const PLACES: { to: string; label: string; roles?: Role[]; notFor?: Role[] }[] = [
  { to: "/review", label: "Review queue", roles: ["staff"] },
  { to: "/products", label: "Products", roles: ["vendor"] },
  { to: "/submissions", label: "Submissions", roles: ["vendor", "staff"] },
  { to: "/calendar", label: "Calendar", roles: ["vendor", "staff"] },
  { to: "/benches", label: "Benches", roles: ["staff"] },
  { to: "/probes", label: "Probes", roles: ["staff"] },
  { to: "/reports", label: "Reports", roles: ["vendor", "staff", "auditor"] },
  { to: "/organisation", label: "Organisation", roles: ["vendor"] },
  { to: "/suites", label: "Test suites" },
  { to: "/check", label: "Check a document", notFor: ["vendor", "staff"] },
];

export function Shell() {
  const me = useMe().data;
  const { pathname } = useLocation();
  const [menuOpen, menu] = useDisclosure();
  const places = PLACES.filter((it) => (!it.roles || holdsAny(me, it.roles)) && !holdsAny(me, it.notFor ?? []));
  const isHere = (to: string) => pathname.startsWith(to);

  return (
    <AppShell
      header={{ height: 56 }}
      navbar={{ width: 260, breakpoint: "md", collapsed: { desktop: true, mobile: !menuOpen } }}
    >
      <AppShell.Header>
        <Container size="xl" h="100%">
          <Group h="100%" gap="sm" wrap="nowrap">
            <Burger opened={menuOpen} onClick={menu.toggle} hiddenFrom="md" size="sm" aria-label="Menu" />
            <Anchor component={Link} to="/" underline="never" c="dark" fw={700} fz="lg">
              <Group gap={8} wrap="nowrap">
                <img src="/favicon.svg" alt="" width={26} height={26} />
                Sigcert
              </Group>
            </Anchor>
            {me?.demo && <Badge color="orange">Demo</Badge>}
            <Group component="nav" aria-label="Main" gap={2} ml="md" visibleFrom="md" wrap="nowrap">
              {places.map(({ to, label }) => (
                <Button
                  key={to}
                  component={Link}
                  to={to}
                  px="sm"
                  variant={isHere(to) ? "light" : "subtle"}
                  color={isHere(to) ? undefined : "gray"}
                  aria-current={isHere(to) ? "page" : undefined}
                >
                  {label}
                </Button>
              ))}
            </Group>
            {me !== undefined && <Account me={me} />}
          </Group>
        </Container>
      </AppShell.Header>
      {menuOpen && (
        <AppShell.Navbar p="sm" aria-label="Main">
          {places.map(({ to, label }) => (
            <NavLink key={to} component={Link} to={to} label={label} active={isHere(to)} onClick={menu.close} />
          ))}
        </AppShell.Navbar>
      )}
      <AppShell.Main>
        <Container size="xl" pt="lg" pb={64}>
          <Outlet />
        </Container>
      </AppShell.Main>
      <ScrollRestoration />
    </AppShell>
  );
}

function Account({ me }: { me: Me | null }) {
  return (
    <Group ml="auto" gap="sm" wrap="nowrap" miw={0}>
      {me && (
        <Text size="sm" c="dimmed" visibleFrom="xs" truncate>
          {me.name}
        </Text>
      )}
      <Button component="a" href={me ? "/auth/logout" : signInAddress()} variant="default" size="xs" flex="none">
        {me ? "Sign out" : "Sign in"}
      </Button>
    </Group>
  );
}
