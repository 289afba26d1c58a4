import { Button, Group, Modal, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { Failure } from "./states";

type Props = {
  title: string;
  /** The label of the button that does it. */
  action: string;
  danger?: boolean;
  size?: string;
  progress: { isPending: boolean; error: Error | null };
  onSubmit: () => void;
  onClose: () => void;
  children: ReactNode;
};

/** A form or a question in a dialog. It stays open, with what was typed, if the portal refuses. */
export function ActionDialog({ title, action, danger, size, progress, onSubmit, onClose, children }: Props) {
  return (
    <Modal opened onClose={onClose} title={title} size={size} closeOnClickOutside={false}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!progress.isPending) onSubmit();
        }}
      >
        <Stack fz="sm">
          {children}
          <Failure error={progress.error} />
          <Group justify="flex-end">
            <Button variant="default" onClick={onClose}>
              Back
            </Button>
            <Button type="submit" color={danger ? "red" : undefined} loading={progress.isPending}>
              {action}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
