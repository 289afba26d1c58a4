import { Alert, Button, Card, Group, Skeleton, Stack, Text, ThemeIcon, Title } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import { CircleAlert, type LucideIcon, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { ApiError, hasStatus } from "../api/client";
import { signInAddress } from "../shell/session";

/** Shows a query's data, or why there is none. Data that could not be refreshed stays, under a warning. */
export function Loaded<T>({ query, children }: { query: UseQueryResult<T>; children: (data: T) => ReactNode }) {
  const retry = () => void query.refetch();
  if (query.data !== undefined) {
    return (
      <>
        <Failure error={query.error} title="What you see may be out of date" retry={retry} />
        {children(query.data)}
      </>
    );
  }
  if (hasStatus(query.error, 404)) {
    return <Empty icon={SearchX} title="Not found" text="It does not exist, or it belongs to another organisation." />;
  }
  if (query.error) return <Failure error={query.error} title="This could not be loaded" retry={retry} />;
  return <Loading />;
}

export function Loading() {
  return (
    <Stack role="status" aria-label="Loading" gap="sm">
      <Skeleton height={28} width="40%" />
      <Skeleton height={72} />
      <Skeleton height={72} />
    </Stack>
  );
}

export function Failure({ error, title, retry }: { error: Error | null; title?: string; retry?: () => void }) {
  if (!error) return null;
  const signedOut = hasStatus(error, 401);
  const details = error instanceof ApiError ? error.errors.filter((it) => !error.message.includes(it.message)) : [];
  return (
    <Alert color="red" icon={<CircleAlert />} title={title} mb="xs">
      <Group justify="space-between">
        <div style={{ whiteSpace: "pre-line" }}>
          {signedOut ? "Your session has ended." : error.message}
          {details.map(({ field, message }) => (
            <div key={field + message}>
              {field}: {message}
            </div>
          ))}
        </div>
        {signedOut && (
          <Button component="a" href={signInAddress()} size="xs" variant="default">
            Sign in again
          </Button>
        )}
        {!signedOut && retry && (
          <Button onClick={retry} size="xs" variant="default">
            Try again
          </Button>
        )}
      </Group>
    </Alert>
  );
}

type EmptyProps = { icon: LucideIcon; title: string; text: string; children?: ReactNode };

export function Empty({ icon: Icon, title, text, children }: EmptyProps) {
  return (
    <Card py={48}>
      <Stack align="center" gap="xs" ta="center">
        <ThemeIcon variant="light" size={48} radius="xl">
          <Icon size={24} />
        </ThemeIcon>
        <Title order={2}>{title}</Title>
        <Text c="dimmed" size="sm" maw={460} mb="xs">
          {text}
        </Text>
        {children}
      </Stack>
    </Card>
  );
}
