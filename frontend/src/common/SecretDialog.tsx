import { Alert, Button, Code, CopyButton, Group, Modal, Stack } from "@mantine/core";
import type { ReactNode } from "react";

type Props = { title: string; warning: string; secret: string; onClose: () => void; children?: ReactNode };

/** Shows what the portal keeps only a hash of. */
export function SecretDialog({ title, warning, secret, onClose, children }: Props) {
  return (
    <Modal opened onClose={onClose} title={title} size="lg" closeOnClickOutside={false} closeOnEscape={false}>
      <Stack gap="sm" fz="sm">
        <Alert color="orange">{warning}</Alert>
        <Verbatim>{secret}</Verbatim>
        {children}
        <Group justify="flex-end">
          <CopyButton value={secret}>
            {({ copied, copy }) => (
              <Button variant="default" onClick={copy}>
                {copied ? "Copied" : "Copy"}
              </Button>
            )}
          </CopyButton>
          <Button onClick={onClose}>Done</Button>
        </Group>
      </Stack>
    </Modal>
  );
}

export function Verbatim({ children }: { children: string }) {
  return (
    <Code block style={{ whiteSpace: "pre-wrap", overflowWrap: "anywhere" }}>
      {children}
    </Code>
  );
}
