import { NativeSelect, Stack } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { PageHeader } from "../common/PageHeader";
import { useMe } from "../shell/session";
import { Colleagues } from "./Colleagues";
import { FoundOrganisation } from "./FoundOrganisation";
import { Tokens } from "./Tokens";

export function OrganisationPage() {
  const organisations = useMe().data?.organisations ?? [];
  const [alias, setAlias] = useInputState("");
  const shown = organisations.find((it) => it.alias === alias) ?? organisations[0];
  if (!shown) return <FoundOrganisation />;
  return (
    <>
      <PageHeader
        title={shown.name}
        lead="Every member can work on all of its products, invite others and make tokens."
      >
        {organisations.length > 1 && (
          <NativeSelect
            aria-label="Organisation"
            data={organisations.map((it) => ({ value: it.alias, label: it.name }))}
            value={shown.alias}
            onChange={setAlias}
          />
        )}
      </PageHeader>
      <Stack gap="xl" key={shown.alias}>
        <Colleagues alias={shown.alias} />
        <Tokens alias={shown.alias} />
      </Stack>
    </>
  );
}
