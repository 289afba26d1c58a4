import { Alert, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { CircleCheck, CircleX } from "lucide-react";
import { api, bodyOf } from "../api/client";
import { Failure } from "../common/states";

export function useLinkCheck(id: string) {
  return useMutation({
    mutationFn: (suite: string) =>
      bodyOf(api.POST("/api/v1/benches/{id}/link-check", { params: { path: { id } }, body: { suite } })),
  });
}

export function LinkCheckResult({ check }: { check: ReturnType<typeof useLinkCheck> }) {
  if (check.isPending) {
    return (
      <Text size="sm" c="dimmed" role="status">
        The probe is bringing up each link. This can take a minute.
      </Text>
    );
  }
  if (!check.data) return <Failure error={check.error} title="The links could not be checked" />;
  const links = check.data.links.map(({ name, ok, steps }) => (
    <Alert
      key={name}
      color={ok ? "teal" : "red"}
      icon={ok ? <CircleCheck /> : <CircleX />}
      title={`Link ${name} ${ok ? "works" : "does not work"}`}
    >
      {steps.map((step) => (
        <div key={step.layer + step.detail}>
          <b>
            {step.layer}
            {step.ok ? "" : " failed"}:
          </b>{" "}
          {step.detail}
        </div>
      ))}
    </Alert>
  ));
  return (
    <>
      {links}
      <Text size="xs" c="dimmed">
        The link settings came from {check.data.basis}.
      </Text>
    </>
  );
}
