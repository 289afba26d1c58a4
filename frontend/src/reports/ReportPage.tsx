import { Stack, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { usePage } from "../common/DataTable";
import { PageHeader } from "../common/PageHeader";
import { Loaded } from "../common/states";
import { useParam } from "../common/useParam";
import { HistoryList } from "../submissions/HistoryPage";
import { IssuedReport } from "./IssuedReport";
import { useReport } from "./queries";

export function ReportPage() {
  const id = useParam("reportId");
  const page = usePage();
  const history = useQuery({
    queryKey: ["report", id, "history", page],
    queryFn: () => bodyOf(api.GET("/api/v1/reports/{id}/history", { params: { path: { id }, query: { page } } })),
  });
  return (
    <Loaded query={useReport(id)}>
      {(it) => (
        <>
          <PageHeader
            title={it.report.productName}
            lead={`Version ${it.report.versionName} · ${it.report.organisation.name} · ${it.report.suite}`}
            back={{ to: "/reports", label: "Reports" }}
          />
          <Stack>
            <IssuedReport of={it} />
            <Stack component="section" aria-label="History" gap="xs">
              <Title order={2}>Who did what, and when</Title>
              <Loaded query={history}>{(entries) => <HistoryList entries={entries} />}</Loaded>
            </Stack>
          </Stack>
        </>
      )}
    </Loaded>
  );
}
