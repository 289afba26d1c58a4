import { Button, Card, Group, Text, ThemeIcon } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { Hand } from "lucide-react";
import { api, bodyOf } from "../api/client";
import type { Campaign, OperatorPrompt } from "../api/types";
import { Failure } from "../common/states";
import { refreshSubmission } from "../submissions/queries";
import { useCampaigns } from "./queries";

/** What the running campaign asks of a person. The portal keeps the prompts, so they survive a reload. */
export function OpenPrompts({ submissionId }: { submissionId: string }) {
  const campaign = useCampaigns(submissionId).data?.find((it) => it.state === "RUNNING");
  return campaign?.prompts.map((prompt) => <Prompt key={prompt.id} campaign={campaign} prompt={prompt} />);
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
          <Button disabled={answer.isPending} onClick={() => answer.mutate("DONE")}>
            {prompt.check ? "Yes" : "Done"}
          </Button>
          <Button disabled={answer.isPending} variant="default" onClick={() => answer.mutate("REFUSED")}>
            {prompt.check ? "No" : "Cannot do it"}
          </Button>
        </Group>
      </Group>
    </Card>
  );
}
