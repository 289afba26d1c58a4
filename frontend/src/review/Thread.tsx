import { Badge, Button, Card, Group, Stack, Text, Textarea, Title } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { allPages, api, bodyOf } from "../api/client";
import { Failure, Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { submissionKey, useMove, useSubmission } from "../submissions/queries";

/** What the vendor and the lab have said to each other about a submission. */
export function Thread() {
  const { id } = useSubmission();
  const [text, setText] = useInputState("");
  const comments = useQuery({
    queryKey: submissionKey(id, "comments"),
    queryFn: () =>
      allPages((query) => bodyOf(api.GET("/api/v1/submissions/{id}/comments", { params: { path: { id }, query } }))),
  });
  const send = useMove(
    () => bodyOf(api.POST("/api/v1/submissions/{id}/comments", { params: { path: { id } }, body: { text } })),
    () => setText(""),
  );
  return (
    <Card component="section" aria-label="Comments">
      <Stack>
        <Title order={2}>Comments</Title>
        <Loaded query={comments}>
          {(all) =>
            all.length === 0 ? (
              <Text size="sm" c="dimmed">
                Nobody has written yet.
              </Text>
            ) : (
              all.map((it) => (
                <article key={it.id}>
                  <Group gap="xs">
                    <Text size="sm" fw={600}>
                      {it.author}
                    </Text>
                    <Badge color={it.fromLab ? "indigo" : "gray"}>{it.fromLab ? "Lab" : "Vendor"}</Badge>
                    <Text size="xs" c="dimmed">
                      {dateTime(it.at)}
                    </Text>
                  </Group>
                  <Text size="sm" mt={2} style={{ whiteSpace: "pre-wrap", overflowWrap: "anywhere" }}>
                    {it.text}
                  </Text>
                </article>
              ))
            )
          }
        </Loaded>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            if (!send.isPending) send.mutate();
          }}
        >
          <Textarea
            label="Your comment"
            description="The vendor and the lab can read it, and so can auditors once there is a report."
            rows={3}
            maxLength={4000}
            mb="xs"
            value={text}
            onChange={setText}
          />
          <Failure error={send.error} />
          <Button type="submit" variant="default" loading={send.isPending} disabled={text.trim() === ""}>
            Send
          </Button>
        </form>
      </Stack>
    </Card>
  );
}
