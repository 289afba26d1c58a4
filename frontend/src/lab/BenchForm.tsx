import { Checkbox, Group, NativeSelect, NumberInput, Stack, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { api, bodyOf } from "../api/client";
import type { Bench, BenchInput } from "../api/types";
import { useSuites } from "../catalog/queries";
import { ActionDialog } from "../common/ActionDialog";
import { Failure } from "../common/states";
import { refreshLab, useProbes } from "./queries";

function store(bench: Bench | undefined, body: BenchInput): Promise<Bench> {
  if (!bench) return bodyOf(api.POST("/api/v1/benches", { body }));
  return bodyOf(api.PUT("/api/v1/benches/{id}", { params: { path: { id: bench.id } }, body }));
}

/** Adds a bench, or edits the one given. */
export function BenchForm({ bench, onClose }: { bench: Bench | undefined; onClose: () => void }) {
  const catalog = useSuites();
  const probes = useProbes();
  const [name, setName] = useInputState(bench?.name ?? "");
  const [probeId, setProbeId] = useInputState(bench?.wiring?.probeId ?? "");
  const [suites, setSuites] = useState(bench?.suites ?? []);
  const [addresses, setAddresses] = useState(bench?.wiring?.links ?? {});
  const [upperTester, setUpperTester] = useInputState(bench?.wiring?.upperTester ?? "");
  const [silence, setSilence] = useState<string | number>(bench?.minimumSilence ?? 2);
  const [lanes, setLanes] = useState<string | number>(bench?.wiring?.lanes ?? 1);
  const [simulated, setSimulated] = useInputState(bench?.simulated ?? false);

  const links = [...new Set(catalog.data?.filter((it) => suites.includes(it.id)).flatMap((it) => it.links))];
  const usable = probes.data?.filter((it) => !it.revoked || it.id === probeId) ?? [];
  const save = useMutation({
    mutationFn: () =>
      store(bench, {
        name,
        probeId,
        suites,
        links: Object.fromEntries(links.map((link) => [link, addresses[link]?.trim() ?? ""]).filter(([, it]) => it)),
        upperTester: upperTester.trim() || null,
        minimumSilence: Number(silence),
        lanes: Number(lanes),
        simulated,
      }),
    onSuccess: () => refreshLab().then(onClose),
  });

  return (
    <ActionDialog
      title={bench ? "Edit the bench" : "Add a bench"}
      action="Save"
      size="lg"
      progress={save}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      <Failure error={catalog.error ?? probes.error} />
      <TextInput label="Name" required data-autofocus value={name} onChange={setName} />
      <NativeSelect
        label="Probe"
        required
        data={[
          { value: "", label: usable.length === 0 ? "Enrol a probe first" : "Choose…" },
          ...usable.map((it) => ({ value: it.id, label: it.revoked ? `${it.name} (revoked)` : it.name })),
        ]}
        value={probeId}
        onChange={setProbeId}
      />
      <Checkbox.Group label="Test suites" required value={suites} onChange={setSuites}>
        <Stack gap={6} mt={6}>
          {catalog.data?.map((it) => (
            <Checkbox key={it.id} value={it.id} label={`${it.id}: ${it.title}`} />
          ))}
        </Stack>
      </Checkbox.Group>
      {links.map((link) => (
        <TextInput
          key={link}
          label={`Link ${link}`}
          description="The equipment's end, as LAYER+TRANSPORT://HOST:PORT."
          spellCheck={false}
          value={addresses[link] ?? ""}
          onChange={(event) => setAddresses({ ...addresses, [link]: event.currentTarget.value })}
        />
      ))}
      <TextInput
        type="url"
        label="Upper tester hook"
        description="The URL that makes the equipment act. Without one, a person is prompted in the browser."
        value={upperTester}
        onChange={setUpperTester}
      />
      <Group grow align="flex-end">
        <NumberInput
          label="Shortest silence in seconds"
          description="How long “no message” is watched for."
          required
          allowNegative={false}
          hideControls
          value={silence}
          onChange={setSilence}
        />
        <NumberInput
          label="Lanes"
          description="Cases that may run at once."
          required
          min={1}
          allowDecimal={false}
          hideControls
          value={lanes}
          onChange={setLanes}
        />
      </Group>
      <Checkbox
        label="The equipment is a simulator"
        description="Its reports say so on every page."
        checked={simulated}
        onChange={setSimulated}
      />
    </ActionDialog>
  );
}
