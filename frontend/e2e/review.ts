import { createHash } from "node:crypto";
import { expect, type Page } from "@playwright/test";
import { checkLayout, confirm, download, follow, press, standing } from "./browser";

async function openFromQueue(staff: Page, product: string, next: string) {
  await follow(staff, "Review queue");
  await expect(staff.getByRole("row").filter({ hasText: product })).toContainText(next);
  await checkLayout(staff, "review-queue");
  await follow(staff, product);
}

/** The reviewer overrules a failure, sees that this gives no certificate, and returns the run. */
export async function overruleAndReturn(staff: Page, vendor: Page, product: string) {
  await openFromQueue(staff, product, "Does not conform");
  await expect(staff.getByRole("table", { name: "Cases that did not pass" })).toContainText("Fail");
  await press(staff, "Overrule a verdict");
  await staff.getByRole("radio", { name: "Pass" }).check();
  await staff.getByLabel("Reason").fill("The <b>bench</b> may be at fault.");
  await checkLayout(staff, "overrule");
  await confirm(staff, "Overrule");
  await expect(staff.getByRole("table", { name: "Overruled verdicts" })).toContainText(
    "Fail by the evidence, Pass by the labThe <b>bench</b>",
  );
  await press(staff, "Approve");
  await expect(staff.getByRole("dialog")).toContainText("There will be no certificate.");
  await confirm(staff, "Back");

  await follow(vendor, "Review");
  await vendor.getByLabel("Your comment").fill("We booked the wrong bench.");
  await press(vendor, "Send");
  await expect(staff.getByRole("region", { name: "Comments" })).toContainText("We booked the wrong bench.");
  await checkLayout(staff, "review");
  await press(staff, "Return to the vendor");
  await staff.getByRole("dialog").getByLabel("Comment").fill("Then run it on the other one.");
  await confirm(staff, "Return");
  await expect(standing(vendor)).toContainText("Returned");
  await expect(vendor.getByRole("region", { name: "Comments" })).toContainText("Then run it on the other one.");
}

export async function approveAndSign(staff: Page, signer: Page, product: string) {
  await openFromQueue(staff, product, "2 attempts");
  await expect(staff.getByRole("table", { name: "Attempts" }).locator("tbody tr")).toHaveText([
    /Does not conform/,
    /Conforms/,
  ]);
  await press(staff, "Approve");
  await expect(staff.getByRole("dialog")).toContainText(
    "0 overrulings and 1 other attempt. A certificate comes with it.",
  );
  await confirm(staff, "Approve");
  await expect(staff.getByRole("heading", { name: "Waiting for a colleague's signature" })).toBeVisible();
  await expect(staff.getByRole("button", { name: "Sign", exact: true })).toHaveCount(0);

  await openFromQueue(signer, product, "Your move: sign");
  await press(signer, "Sign");
  await checkLayout(signer, "sign");
  await press(signer, "Sign the report");
  await expect(standing(signer)).toContainText("Report issued", { timeout: 60_000 });
}

/** Returns the report's SHA-256. */
export async function audit(auditor: Page, product: string): Promise<string> {
  await auditor.getByLabel("Search the reports").fill(product);
  await expect(auditor.locator("tbody tr")).toContainText([product]);
  await expect(auditor.locator("tbody tr")).toHaveText([/ConformsSimulatedDemo key/]);
  await checkLayout(auditor, "reports");
  await follow(auditor, product);
  await expect(auditor.getByRole("region", { name: "History" })).toContainText(
    /Signed report.*Approved campaign 2.*Returned campaign 1.*Overruled/,
  );
  await expect(auditor.getByRole("button", { name: "Withdraw" })).toHaveCount(0);
  await checkLayout(auditor, "report-audited");
  const pdf = await download(auditor, "report.pdf", () => follow(auditor, "Download PDF"));
  const seal = await download(auditor, "seal.json", () => follow(auditor, "seal.json"));
  expect(JSON.parse(seal.toString()).sha256).toHaveProperty(["trace.pcapng"]);

  await follow(auditor, "Reports");
  await follow(auditor, "Audit log");
  await expect(auditor.getByText("The chain is intact")).toBeVisible();
  await checkLayout(auditor, "audit-log");
  await download(auditor, "audit-log.jsonl", () => follow(auditor, "Download the log"));
  return createHash("sha256").update(pdf).digest("hex");
}

/** The vendor and staff are on the report's page, and the stranger is signed in nowhere. */
export async function publishAndWithdraw(stranger: Page, vendor: Page, staff: Page, product: string) {
  const certificate = await download(vendor, "certificate.pdf", () => follow(vendor, "Download the certificate"));
  const shown = stranger.getByRole("region", { name: "The document" });
  const choose = (buffer: Buffer) =>
    stranger.getByLabel("The PDF").setInputFiles({ name: "it.pdf", mimeType: "application/pdf", buffer });
  await follow(stranger, "Check a document");
  await choose(Buffer.concat([certificate, Buffer.from("\n")]));
  await expect(stranger.getByText("The lab did not issue this file")).toBeVisible();
  await choose(certificate);
  await expect(shown).toContainText("Valid certificate");
  await expect(shown).not.toContainText(product);

  for (const box of await vendor.getByRole("checkbox").all()) {
    await box.check();
    await expect(box).toBeEnabled();
  }
  const number = await shown.getByText(/^SC-/).innerText();
  await stranger.getByLabel("The document's number").fill(number.toLowerCase());
  await press(stranger, "Check");
  await expect(shown).toContainText(product);
  await expect(shown).toContainText("Conforms");
  await checkLayout(stranger, "check");

  await press(staff, "Issue a system report");
  await confirm(staff, "Sign the system report");
  await press(staff, "Withdraw");
  await staff.getByLabel("Reason").fill("The wrong unit was on the bench.");
  await confirm(staff, "Withdraw");
  await expect(staff.getByRole("table", { name: "Documents" }).locator("tbody tr")).toHaveText([
    /^System report.*Withdrawn/,
    /^Certificate.*Withdrawn/,
  ]);
  await checkLayout(staff, "report-withdrawn");
  await stranger.reload();
  await expect(shown).toContainText("Withdrawn certificate");
  await expect(shown).not.toContainText(/Conforms|wrong unit/);
}
