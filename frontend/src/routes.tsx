import { createBrowserRouter } from "react-router";
import { BookingPage, MovePage } from "./booking/BookingPage";
import { CalendarPage } from "./calendar/CalendarPage";
import { CampaignPage, LatestCampaign } from "./campaigns/CampaignPage";
import { ComparePage } from "./campaigns/ComparePage";
import { CapturePage } from "./captures/CapturePage";
import { CapturesPage } from "./captures/CapturesPage";
import { CasePage } from "./catalog/CasePage";
import { SuitePage } from "./catalog/SuitePage";
import { SuitesPage } from "./catalog/SuitesPage";
import { EvidencePage } from "./evidence/EvidencePage";
import { BenchesPage } from "./lab/BenchesPage";
import { ProbesPage } from "./lab/ProbesPage";
import { JoinPage } from "./organisation/JoinPage";
import { OrganisationPage } from "./organisation/OrganisationPage";
import { ProductPage } from "./products/ProductPage";
import { ProductsPage } from "./products/ProductsPage";
import { ProformaPage } from "./proforma/ProformaPage";
import { SelectionPage } from "./proforma/SelectionPage";
import { CheckPage } from "./registry/CheckPage";
import { AuditLogPage } from "./reports/AuditLogPage";
import { ReportPage } from "./reports/ReportPage";
import { ReportsPage } from "./reports/ReportsPage";
import { SubmissionReport } from "./reports/SubmissionReport";
import { QueuePage } from "./review/QueuePage";
import { ReviewPage } from "./review/ReviewPage";
import { Crashed, NotFound, RequireRole } from "./shell/guards";
import { Home } from "./shell/Home";
import { Shell } from "./shell/Shell";
import { HistoryPage } from "./submissions/HistoryPage";
import { CurrentStep, SubmissionLayout } from "./submissions/SubmissionLayout";
import { SubmissionsPage } from "./submissions/SubmissionsPage";

const submission = {
  path: "submissions/:submissionId",
  element: <SubmissionLayout />,
  children: [
    { index: true, element: <CurrentStep /> },
    { path: "proforma", element: <ProformaPage /> },
    { path: "cases", element: <SelectionPage /> },
    { path: "booking", element: <BookingPage /> },
    { path: "runs", element: <LatestCampaign /> },
    { path: "runs/:campaignId", element: <CampaignPage /> },
    { path: "runs/:campaignId/move", element: <MovePage /> },
    { path: "runs/:campaignId/compare", element: <ComparePage /> },
    { path: "runs/:campaignId/cases/:caseId", element: <EvidencePage /> },
    { path: "review", element: <ReviewPage /> },
    { path: "captures", element: <CapturesPage /> },
    { path: "captures/:captureId", element: <CapturePage /> },
    { path: "report", element: <SubmissionReport /> },
    { path: "history", element: <HistoryPage /> },
  ],
};

export const router = createBrowserRouter([
  {
    element: <Shell />,
    errorElement: <Crashed />,
    children: [
      { index: true, element: <Home /> },
      { path: "join", element: <JoinPage /> },
      {
        element: <RequireRole any={["vendor"]} />,
        children: [{ path: "organisation", element: <OrganisationPage /> }],
      },
      { path: "check/:key?", element: <CheckPage /> },
      { path: "suites", element: <SuitesPage /> },
      { path: "suites/:suite", element: <SuitePage /> },
      { path: "suites/:suite/cases/:caseId", element: <CasePage /> },
      {
        element: <RequireRole any={["vendor", "staff"]} />,
        children: [
          { path: "products", element: <ProductsPage /> },
          { path: "products/:productId", element: <ProductPage /> },
          { path: "calendar", element: <CalendarPage /> },
          { path: "submissions", element: <SubmissionsPage /> },
          submission,
        ],
      },
      {
        element: <RequireRole any={["staff"]} />,
        children: [
          { path: "review", element: <QueuePage /> },
          { path: "benches", element: <BenchesPage /> },
          { path: "probes", element: <ProbesPage /> },
        ],
      },
      {
        element: <RequireRole any={["vendor", "staff", "auditor"]} />,
        children: [
          { path: "reports", element: <ReportsPage /> },
          { path: "reports/:reportId", element: <ReportPage /> },
        ],
      },
      {
        element: <RequireRole any={["staff", "auditor"]} />,
        children: [{ path: "reports/audit-log", element: <AuditLogPage /> }],
      },
      { path: "*", element: <NotFound /> },
    ],
  },
]);
