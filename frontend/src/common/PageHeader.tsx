import { Anchor, Group, Text, Title } from "@mantine/core";
import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";

type Props = { title: string; lead?: ReactNode; back?: { to: string; label: string }; children?: ReactNode };

export function PageHeader({ title, lead, back, children }: Props) {
  return (
    <Group justify="space-between" align="flex-end" mb="md">
      <title>{`${title} · Sigcert`}</title>
      <div>
        {back && <BackLink {...back} />}
        <Title>{title}</Title>
        {lead && (
          <Text c="dimmed" size="sm" mt={2}>
            {lead}
          </Text>
        )}
      </div>
      {children}
    </Group>
  );
}

export function BackLink({ to, label }: { to: string; label: string }) {
  return (
    <Anchor component={Link} to={to} size="sm" display="inline-flex" style={{ alignItems: "center" }}>
      <ChevronLeft size={15} />
      {label}
    </Anchor>
  );
}
