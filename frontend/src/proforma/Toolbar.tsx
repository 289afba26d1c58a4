import { Badge, Button, FileButton, Group, Menu, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { Download, Upload } from "lucide-react";
import { useRef, useState } from "react";
import { ActionDialog } from "../common/ActionDialog";
import { useSubmission } from "../submissions/queries";
import type { Autosave, AutosaveState } from "./Autosave";

export function SaveStatus({ state }: { state: AutosaveState }) {
  const unsaved = Object.values(state.unsaved);
  const stuck = state.trouble !== null || unsaved.some((it) => it.refusal !== undefined);
  const [color, words] = stuck
    ? ["red", "Not all saved"]
    : unsaved.length > 0
      ? ["gray", "Saving…"]
      : ["teal", "All saved"];
  return (
    <Badge color={color} role="status">
      {words}
    </Badge>
  );
}

const FORMATS = { xlsx: "Excel workbook", csv: "CSV", json: "JSON", cfg: "TTCN-3 module parameters" };

/** Export, and import for those who may edit. */
export function Transfer({ autosave }: { autosave: Autosave | undefined }) {
  const { id } = useSubmission();
  const [file, setFile] = useState<File | null>(null);
  const forgetFile = useRef<() => void>(null);
  const close = () => {
    setFile(null);
    forgetFile.current?.();
  };
  return (
    <Group gap="xs">
      {autosave && (
        <FileButton onChange={setFile} resetRef={forgetFile} accept=".xlsx,.csv,.tsv,.txt,.json,.cfg">
          {(props) => (
            <Button {...props} variant="default" leftSection={<Upload size={15} />}>
              Import
            </Button>
          )}
        </FileButton>
      )}
      <Menu position="bottom-end" shadow="md">
        <Menu.Target>
          <Button variant="default" leftSection={<Download size={15} />}>
            Export
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {Object.entries(FORMATS).map(([format, name]) => (
            <Menu.Item key={format} component="a" href={`/api/v1/submissions/${id}/answers.${format}`} download>
              {name}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {autosave && file && <ConfirmImport file={file} autosave={autosave} onClose={close} />}
    </Group>
  );
}

function ConfirmImport({ file, autosave, onClose }: { file: File; autosave: Autosave; onClose: () => void }) {
  const replace = useMutation({ mutationFn: () => autosave.importFile(file), onSuccess: onClose });
  return (
    <ActionDialog
      title="Import answers"
      action="Replace the answers"
      progress={replace}
      onSubmit={replace.mutate}
      onClose={onClose}
    >
      <Text size="sm">
        The answers in <b>{file.name}</b> replace all those on the form. If the file has a fault, nothing changes.
      </Text>
    </ActionDialog>
  );
}
