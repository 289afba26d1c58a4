import { Button, Card, Group, Stack, Text, ThemeIcon } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { Hand } from "lucide-react";
import type { MouseEvent } from "react";
import { api, bodyOf } from "../api/client";
import type { Campaign, OperatorPrompt } from "../api/types";
import { Failure } from "../common/states";
import { refreshSubmission } from "../submissions/queries";

/** What the running campaign asks of a person. The portal keeps the prompts, so they survive a reload. */
export function OpenPrompts({ campaign }: { campaign: Campaign }) {
  if (campaign.prompts.length === 0) return null;
  return (
    <Stack gap="xs" pos={{ sm: "sticky" }} top={64} style={{ zIndex: 2 }}>
      {campaign.prompts.map((prompt) => (
        <Prompt key={prompt.id} campaign={campaign} prompt={prompt} />
      ))}
    </Stack>
  );
}

function Prompt({ campaign, prompt }: { campaign: Campaign; prompt: OperatorPrompt }) {
  const answer = useMutation({
    mutationFn: (reply: "DONE" | "REFUSED") =>
      bodyOf(
        api.POST("/api/v1/campaigns/{id}/prompts/{promptId}/reply", {
          params: { path: { id: campaign.id, promptId: prompt.id } },
          body: { reply },
        }),
      ),
    onSettled: () => refreshSubmission(campaign.submissionId),
  });
  // The second half of a double click must not answer the next prompt, which takes this one's place.
  const replying = (reply: "DONE" | "REFUSED") => (click: MouseEvent) => {
    if (click.detail <= 1) answer.mutate(reply);
  };
  const parameters = Object.entries(prompt.parameters).map(([name, value]) => `${name}: ${value}`);
  return (
    <Card role="alert" aria-label={`Operator prompt ${prompt.id}`} bg="yellow.0" bd="1px solid yellow.5">
      <Failure error={answer.error} />
      <Group>
        <ThemeIcon color="yellow.4" c="dark" size="xl" radius="xl">
          <Hand size={20} />
        </ThemeIcon>
        <div style={{ flex: "1 1 14rem" }}>
          <Text size="xs" c="dimmed">
            {prompt.check ? "The run waits for the operator to check" : "The run waits for the operator to act"}
          </Text>
          <Text fw={600}>{prompt.text}</Text>
          <Text size="sm">{parameters.join(" · ")}</Text>
          <Text size="xs" c="dimmed">
            Without an answer in time, the case is inconclusive.
          </Text>
        </div>
        <Group gap="xs">
          <Button disabled={answer.isPending} onClick={replying("DONE")}>
            {prompt.check ? "Yes" : "Done"}
          </Button>
          <Button disabled={answer.isPending} variant="default" onClick={replying("REFUSED")}>
            {prompt.check ? "No" : "Cannot do it"}
          </Button>
        </Group>
      </Group>
    </Card>
  );
}
