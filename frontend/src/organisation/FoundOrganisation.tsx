import { Button, Card, Stack, Text, TextInput, ThemeIcon, Title } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { Building2 } from "lucide-react";
import { api, bodyOf } from "../api/client";
import { Failure } from "../common/states";
import { renewSession } from "../shell/session";

export function FoundOrganisation() {
  const [name, setName] = useInputState("");
  const found = useMutation({
    mutationFn: () => bodyOf(api.POST("/api/v1/organisations", { body: { name } })),
    onSuccess: () => renewSession("/products"),
  });
  return (
    <Card maw={520} mx="auto" mt="xl" p="xl">
      <title>Your organisation · Sigcert</title>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          found.mutate();
        }}
      >
        <Stack>
          <ThemeIcon variant="light" size={48} radius="xl">
            <Building2 size={24} />
          </ThemeIcon>
          <Title>Create your organisation</Title>
          <Text size="sm">
            Products and reports belong to an organisation. You can invite colleagues to it afterwards.
          </Text>
          <TextInput
            label="Name"
            description="As reports are to print it."
            required
            maxLength={200}
            value={name}
            onChange={setName}
          />
          <Failure error={found.error} />
          <Button type="submit" loading={found.isPending || found.isSuccess}>
            Create the organisation
          </Button>
          <Text size="xs" c="dimmed">
            If your company is here already, ask a colleague to invite you, and open the link in the mail.
          </Text>
        </Stack>
      </form>
    </Card>
  );
}
