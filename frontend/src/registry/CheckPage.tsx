import { Box, Button, Card, FileButton, Group, Stack, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { FileUp } from "lucide-react";
import { useState } from "react";
import { useNavigate, useParams } from "react-router";
import { PageHeader } from "../common/PageHeader";
import { Failure } from "../common/states";
import { DocumentStanding } from "./DocumentStanding";

/** The public page. Its address ends in a document's number, or in the SHA-256 of its file. */
export function CheckPage() {
  const { key } = useParams();
  const navigate = useNavigate();
  const [number, setNumber] = useInputState("");
  const [dragging, setDragging] = useState(false);
  const show = (it: string) => navigate(`/check/${encodeURIComponent(it)}`);
  const file = useMutation({ mutationFn: sha256, onSuccess: show });
  return (
    <Box maw={720} mx="auto">
      <PageHeader title="Check a document" lead="See whether the lab still stands by a report or a certificate." />
      <Stack>
        {key && <DocumentStanding lookup={key} />}
        <Card>
          <Stack>
            <form
              onSubmit={(event) => {
                event.preventDefault();
                show(number.replace(/[^\p{L}\d]+/gu, "-"));
              }}
            >
              <Group align="flex-end" gap="xs">
                <TextInput
                  label="The document's number"
                  placeholder="SC-2026-XXXX-XXXX-XXXX"
                  required
                  flex={1}
                  autoComplete="off"
                  value={number}
                  onChange={setNumber}
                />
                <Button type="submit">Check</Button>
              </Group>
            </form>
            <Stack
              align="center"
              gap="xs"
              p="lg"
              ta="center"
              bd="1px dashed gray.5"
              bdrs="md"
              bg={dragging ? "indigo.0" : undefined}
              onDragOver={(event) => {
                event.preventDefault();
                setDragging(true);
              }}
              onDragLeave={() => setDragging(false)}
              onDrop={(event) => {
                event.preventDefault();
                setDragging(false);
                const [dropped] = event.dataTransfer.files;
                if (dropped) file.mutate(dropped);
              }}
            >
              <Text size="sm">Or drop the PDF here. It stays on your computer: only its hash is sent.</Text>
              <FileButton
                accept="application/pdf"
                onChange={(chosen) => chosen && file.mutate(chosen)}
                inputProps={{ "aria-label": "The PDF" }}
              >
                {(props) => (
                  <Button {...props} variant="default" leftSection={<FileUp size={15} />} loading={file.isPending}>
                    Choose the PDF
                  </Button>
                )}
              </FileButton>
            </Stack>
            <Failure error={file.error} title="The file could not be read" />
          </Stack>
        </Card>
      </Stack>
    </Box>
  );
}

async function sha256(file: File): Promise<string> {
  if (!isSecureContext) throw new Error("A browser can hash a file only on an https page. Type the number instead.");
  const digest = await crypto.subtle.digest("SHA-256", await file.arrayBuffer());
  return [...new Uint8Array(digest)].map((it) => it.toString(16).padStart(2, "0")).join("");
}
