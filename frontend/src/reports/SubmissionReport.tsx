import { FileBadge } from "lucide-react";
import { Empty, Loaded } from "../common/states";
import { useSubmission } from "../submissions/queries";
import { IssuedReport } from "./IssuedReport";
import { useReport } from "./queries";

export function SubmissionReport() {
  const { reportId } = useSubmission();
  if (reportId) return <Issued id={reportId} />;
  return (
    <Empty
      icon={FileBadge}
      title="No report yet"
      text="The lab signs the report after it has reviewed a finished run."
    />
  );
}

function Issued({ id }: { id: string }) {
  return <Loaded query={useReport(id)}>{(it) => <IssuedReport of={it} />}</Loaded>;
}
