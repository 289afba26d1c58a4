import { Anchor, Button, NativeSelect, Text, Textarea, TextInput } from "@mantine/core";
import { useDisclosure, useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { Package, Plus } from "lucide-react";
import { Link, useNavigate } from "react-router";
import { api, bodyOf, fieldError } from "../api/client";
import { ActionDialog } from "../common/ActionDialog";
import { DataTable, Pager, usePage } from "../common/DataTable";
import { PageHeader } from "../common/PageHeader";
import { Empty, Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { useMe, useRole } from "../shell/session";
import { useProducts } from "./queries";

export function ProductsPage() {
  const [registering, dialog] = useDisclosure();
  const vendor = useRole("vendor");
  return (
    <>
      <PageHeader title="Products" lead="The equipment to be certified.">
        {vendor && (
          <Button leftSection={<Plus size={16} />} onClick={dialog.open}>
            Register a product
          </Button>
        )}
      </PageHeader>
      <Loaded query={useProducts(usePage())}>
        {(page) =>
          page.total === 0 ? (
            <Empty
              icon={Package}
              title="No products yet"
              text="Register a product, then choose a suite to test it against."
            />
          ) : (
            <>
              <DataTable
                label="Products"
                rows={page.items}
                keyOf={(it) => it.id}
                columns={[
                  {
                    heading: "Product",
                    cell: (it) => (
                      <>
                        <Anchor component={Link} to={`/products/${it.id}`} size="sm" fw={600}>
                          {it.name}
                        </Anchor>
                        <Text size="xs" c="dimmed" lineClamp={1}>
                          {it.description}
                        </Text>
                      </>
                    ),
                  },
                  { heading: "Versions", cell: (it) => it.versions.map((version) => version.name).join(", ") },
                  { heading: "Organisation", cell: (it) => it.organisation.name },
                  { heading: "Registered", cell: (it) => dateTime(it.createdAt) },
                ]}
              />
              <Pager of={page} />
            </>
          )
        }
      </Loaded>
      {registering && <RegisterProduct onClose={dialog.close} />}
    </>
  );
}

function RegisterProduct({ onClose }: { onClose: () => void }) {
  const navigate = useNavigate();
  const organisations = useMe().data?.organisations ?? [];
  const [name, setName] = useInputState("");
  const [version, setVersion] = useInputState("");
  const [description, setDescription] = useInputState("");
  const [organisation, setOrganisation] = useInputState(organisations[0]?.alias ?? "");
  const register = useMutation({
    mutationFn: () => bodyOf(api.POST("/api/v1/products", { body: { name, version, description, organisation } })),
    onSuccess: (product) => navigate(`/products/${product.id}`),
  });
  return (
    <ActionDialog
      title="Register a product"
      action="Register"
      progress={register}
      onSubmit={register.mutate}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        description="As it should appear on the report."
        required
        data-autofocus
        value={name}
        onChange={setName}
        error={fieldError(register.error, "name")}
      />
      <TextInput
        label="Version"
        description="The release of hardware and software that the lab will test."
        required
        value={version}
        onChange={setVersion}
        error={fieldError(register.error, "version")}
      />
      <Textarea
        label="Description"
        rows={3}
        value={description}
        onChange={setDescription}
        error={fieldError(register.error, "description")}
      />
      {organisations.length > 1 && (
        <NativeSelect
          label="Organisation"
          data={organisations.map((it) => ({ value: it.alias, label: it.name }))}
          value={organisation}
          onChange={setOrganisation}
        />
      )}
    </ActionDialog>
  );
}
