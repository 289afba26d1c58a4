import type { components } from "../../target/api/schema";

type Schemas = components["schemas"];

export type AnswerSheet = Schemas["AnswerSheet"];
export type AnswerValue = AnswerSheet["values"][string];
export type Bench = Schemas["Bench"];
export type BenchInput = Schemas["BenchInput"];
export type BusySlot = Schemas["BusySlot"];
export type Campaign = Schemas["Campaign"];
export type CaseDescription = Schemas["CaseDescription"];
export type CaseEvidence = Schemas["CaseEvidence"];
export type CaseSummary = Schemas["CaseSummary"];
export type CaseVerdict = Schemas["CaseVerdict"];
export type Item = Schemas["ItemView"];
export type LiveEvent = Schemas["LiveEvent"];
export type Me = Schemas["Me"];
export type OpeningHours = Schemas["OpeningHours"];
export type OperatorPrompt = Schemas["OperatorPrompt"];
export type Probe = Schemas["Probe"];
export type Problem = Schemas["Problem"];
export type Product = Schemas["Product"];
export type Proforma = Schemas["ProformaView"];
export type Report = Schemas["Report"];
export type Submission = Schemas["Submission"];
export type Suite = Schemas["SuiteSummary"];
export type SlotInput = Schemas["SlotInput"];
export type Token = Schemas["Token"];

export type CaseRun = CaseEvidence["runs"][number];
export type TracedMessage = CaseRun["messages"][number];
export type Dissection = TracedMessage["tree"];
export type Outcome = NonNullable<Campaign["outcome"]>;
export type Verdict = NonNullable<CaseVerdict["verdict"]>;
