import { Button, Group, NativeSelect, Radio, Stack, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { ClipboardList } from "lucide-react";
import { useState } from "react";
import { useNavigate } from "react-router";
import { api, bodyOf, fieldError, queryClient } from "../api/client";
import type { Product } from "../api/types";
import { useSuites } from "../catalog/queries";
import { ActionDialog } from "../common/ActionDialog";
import { PageHeader } from "../common/PageHeader";
import { Empty, Loaded } from "../common/states";
import { useParam } from "../common/useParam";
import { count } from "../common/words";
import { useOwns } from "../shell/session";
import { SubmissionList } from "../submissions/SubmissionsPage";
import { useProduct } from "./queries";

export function ProductPage() {
  return <Loaded query={useProduct(useParam("productId"))}>{(product) => <ProductDetails product={product} />}</Loaded>;
}

function ProductDetails({ product }: { product: Product }) {
  const [dialog, setDialog] = useState<"version" | "submission">();
  const close = () => setDialog(undefined);
  const owner = useOwns(product.organisation);
  const versions = product.versions.map((it) => it.name).join(", ");
  return (
    <>
      <PageHeader
        title={product.name}
        lead={`${product.organisation.name} · ${product.versions.length > 1 ? "versions" : "version"} ${versions}`}
        back={{ to: "/products", label: "Products" }}
      >
        {owner && (
          <Group gap="xs">
            <Button variant="default" onClick={() => setDialog("version")}>
              Add a version
            </Button>
            <Button onClick={() => setDialog("submission")}>Start a submission</Button>
          </Group>
        )}
      </PageHeader>
      {product.description && (
        <Text size="sm" mb="md" maw={760}>
          {product.description}
        </Text>
      )}
      <SubmissionList filter={{ productId: product.id }}>
        <Empty
          icon={ClipboardList}
          title="No submissions yet"
          text="A submission takes one version through one test suite, from the proforma to the signed report."
        />
      </SubmissionList>
      {dialog === "version" && <AddVersion product={product} onClose={close} />}
      {dialog === "submission" && <StartSubmission product={product} onClose={close} />}
    </>
  );
}

type DialogProps = { product: Product; onClose: () => void };

function AddVersion({ product: { id }, onClose }: DialogProps) {
  const [name, setName] = useInputState("");
  const add = useMutation({
    mutationFn: () => bodyOf(api.POST("/api/v1/products/{id}/versions", { params: { path: { id } }, body: { name } })),
    onSuccess: (product) => {
      queryClient.setQueryData(["product", id], product);
      onClose();
    },
  });
  return (
    <ActionDialog title="Add a version" action="Add" progress={add} onSubmit={add.mutate} onClose={onClose}>
      <TextInput
        label="Version"
        description="Its submissions begin with the last version's answers."
        required
        data-autofocus
        value={name}
        onChange={setName}
        error={fieldError(add.error, "name")}
      />
    </ActionDialog>
  );
}

function StartSubmission({ product, onClose }: DialogProps) {
  const navigate = useNavigate();
  const versions = product.versions.toSorted((a, b) => Date.parse(b.createdAt) - Date.parse(a.createdAt));
  const [versionId, setVersionId] = useInputState(versions[0]?.id ?? "");
  const [suite, setSuite] = useState("");
  const start = useMutation({
    mutationFn: () => bodyOf(api.POST("/api/v1/submissions", { body: { versionId, suite } })),
    onSuccess: (submission) => navigate(`/submissions/${submission.id}/proforma`),
  });
  return (
    <ActionDialog
      title="Start a submission"
      action="Open the proforma"
      size="lg"
      progress={start}
      onSubmit={start.mutate}
      onClose={onClose}
    >
      <NativeSelect
        label="Version"
        data={versions.map((it) => ({ value: it.id, label: it.name }))}
        value={versionId}
        onChange={setVersionId}
      />
      <Loaded query={useSuites()}>
        {(suites) => (
          <Radio.Group label="Test suite" value={suite} onChange={setSuite} required>
            <Stack gap="sm" mt="xs">
              {suites.map((it) => (
                <Radio
                  key={it.id}
                  value={it.id}
                  required
                  label={it.title}
                  description={`${it.standard} · ${count(it.caseCount, "test case")}`}
                />
              ))}
            </Stack>
          </Radio.Group>
        )}
      </Loaded>
    </ActionDialog>
  );
}
