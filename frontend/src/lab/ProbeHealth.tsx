import { Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { Loaded } from "../common/states";
import { count, dateTime } from "../common/words";

function useHealth(id: string) {
  return useQuery({
    queryKey: ["lab", "health", id],
    queryFn: () => bodyOf(api.GET("/api/v1/probes/{id}/health", { params: { path: { id } } })),
    refetchInterval: 15_000,
  });
}

export function ProbeHealth({ id }: { id: string }) {
  return (
    <Loaded query={useHealth(id)}>
      {({ finished, failed, lastFailure, benches }) => (
        <Stack gap={2} maw={480}>
          <Text size="sm" c={failed > 0 ? "red.9" : undefined}>
            {count(finished, "run")} judged and {failed} without a result in seven days
          </Text>
          {lastFailure && <Text size="xs">Last: {lastFailure}</Text>}
          {benches.map(({ id, name, running, linkCheck }) => (
            <Text key={id} size="xs" c={linkCheck?.ok === false ? "red.9" : "dimmed"}>
              <b>{name}:</b> {running ? `testing ${running}` : "idle"}
              {linkCheck && `; link check ${linkCheck.ok ? "passed" : "failed"} on ${dateTime(linkCheck.at)}`}
            </Text>
          ))}
        </Stack>
      )}
    </Loaded>
  );
}
