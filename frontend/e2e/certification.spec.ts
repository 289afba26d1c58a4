import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { checkLayout, confirm, download, follow, press, signIn, standing, test } from "./browser";
import { demoSuite, kept, unique } from "./demo";
import { approveAndSign, audit, overruleAndReturn, publishAndWithdraw } from "./review";
import { chooseBench, chooseFile, importAnswers, startSubmission, submitProforma } from "./vendor";

const SUITE = "en300899-4";
const TIMER = "PX_TAC";

test("a product goes from its proforma, through a failed run that is returned, to a signed report", async ({
  visit,
}) => {
  const product = unique('Exchange <b>9</b> & <img src="x">');
  const vendor = await visit("vendor");
  const submission = await startSubmission(vendor, product, SUITE);
  await expect(vendor.locator("main h1 *"), "markup in a name stays text").toHaveCount(0);

  await test.step("typing loses nothing", () => typeAnswers(vendor));
  await test.step("importing replaces the answers", () => importAndExport(vendor));
  const selected = await test.step("the answers select the cases", () => readSelection(vendor));

  const staff = await visit("staff");
  await test.step("a run on the faulty bench fails, and is returned", async () => {
    await submitProforma(vendor);
    await chooseBench(vendor, `${demoSuite(SUITE).bench}, faulty`);
    await press(vendor, "Start now");
    await expect(
      vendor.getByRole("list", { name: "Verdicts" }).getByText("Fail", { exact: true }).first(),
    ).toBeVisible();
    await press(vendor, "Cancel the run");
    await confirm(vendor, "Cancel the run");
    await expect(standing(vendor)).toContainText("In reviewDoes not conform");
    await staff.reload();
    await overruleAndReturn(staff, vendor, product);
  });

  await test.step("the vendor books again, and watches", async () => {
    await follow(vendor, "Booking");
    await chooseBench(vendor, demoSuite(SUITE).bench);
    await checkLayout(vendor, "booking");
    await press(vendor, "Start now");
    await expect(standing(vendor)).toContainText("Running");
    await expect.poll(() => casesRun(vendor)).toBeGreaterThan(0);
    expect(await casesRun(vendor)).toBeLessThan(selected);
    await expect(
      vendor.getByRole("list", { name: "Verdicts" }).getByText("Pass", { exact: true }).first(),
    ).toBeVisible();
    await checkLayout(vendor, "run-live");
  });

  await test.step("another vendor cannot see it", async () => {
    const other = await visit("otherVendor");
    await expect(other.getByRole("heading", { name: "Products", exact: true })).toBeVisible();
    await checkLayout(other, "products");
    await expect(other.getByText(product)).toHaveCount(0);
    await other.goto(submission);
    await expect(other.getByRole("heading", { name: "Not found" })).toBeVisible();
    await expect(other.getByText(product)).toHaveCount(0);
    await follow(other, "Sign out");
    await other.getByRole("link", { name: "Sign in to start" }).click();
    await expect(other.locator("#password"), "Keycloak's session has ended too").toBeVisible();
  });

  const signer = await visit("signer");
  const auditor = await visit();
  await auditor.goto("/reports");
  await auditor.getByRole("main").getByRole("link", { name: "Sign in" }).click();
  await signIn(auditor, "auditor");

  await test.step("the run ends, with evidence for each verdict", async () => {
    await expect(standing(vendor)).toContainText("In review", { timeout: 150_000 });
    await expect(standing(vendor)).toContainText("Conforms");
    await expect(vendor.getByRole("region", { name: "Run" })).toContainText(`${selected} pass`);
    await expect(vendor.getByRole("button", { name: "Approve" })).toHaveCount(0);
    await checkLayout(vendor, "run-finished");
    await readEvidence(vendor);
  });

  await test.step("one member of staff approves, and another signs", async () => {
    await approveAndSign(staff, signer, product);
    await expect(standing(vendor)).toContainText("Report issued");
    await follow(vendor, "History");
    await checkLayout(vendor, "history");
    await follow(vendor, "Report");
    await expect(vendor.getByText("This report certifies no real equipment")).toBeVisible();
    await checkLayout(vendor, "report");
  });

  await test.step("an auditor finds the report that the vendor was shown, with its history", async () => {
    await expect(vendor.getByText(await audit(auditor, product))).toBeVisible();
    await auditor.goto(submission);
    await expect(auditor.getByRole("heading", { name: "Your account cannot open this page" })).toBeVisible();
  });

  await test.step("the public sees what is published, and that it is withdrawn", async () =>
    publishAndWithdraw(await visit(), vendor, signer, product));
});

function timerField(page: Page) {
  return page.getByRole("textbox", { name: `(${TIMER})` });
}

async function typeAnswers(page: Page) {
  const review = page.getByRole("region", { name: "Static review" });
  await expect(page.getByRole("button", { name: "Submit the proforma" })).toBeDisabled();
  await checkLayout(page, "proforma");

  const basicAccess = page.getByRole("radiogroup", { name: "(PC_BASIC)" });
  await expect(review).toContainText("PC_BASIC");
  await basicAccess.getByLabel("No").check();
  await expect(review).not.toContainText("PC_BASIC");

  await timerField(page).fill("soon");
  await expect(review).toContainText('but got "soon"');
  await page.reload();
  await review.getByRole("button", { name: TIMER, exact: true }).click();
  await expect(timerField(page)).toBeFocused();
  await expect(timerField(page)).toHaveValue("soon");
  await checkLayout(page, "proforma-refused");

  await page.context().setOffline(true);
  await timerField(page).fill("6");
  await expect(page.getByText("Your latest answers are not saved yet")).toBeVisible();
  await page.context().setOffline(false);
  await expect(review.getByRole("status")).toHaveText("All saved");

  await page.context().clearCookies();
  await timerField(page).fill("7,5");
  await expect(review.getByRole("status")).toHaveText("Not all saved");
  await follow(page, "Sign in again");
  await signIn(page, "vendor");
  await expect(review.getByRole("status")).toHaveText("All saved");
  await page.reload();
  await expect(timerField(page)).toHaveValue("7.5");
  await expect(basicAccess.getByLabel("No")).toBeChecked();
}

async function importAndExport(page: Page) {
  const faulty = "Item;Answer\r\nPX_TAC;2,5\r\nPX_UNHEARD_OF;1\r\nPC_BASIC;perhaps\r\n";
  await chooseFile(page, {
    name: "faulty.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(`\ufeff${faulty}`, "utf16le"),
  });
  await press(page, "Replace the answers");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(/row 3.*PX_UNHEARD_OF.*row 4.*PC_BASIC/s);
  await checkLayout(page, "import-refused");
  await confirm(page, "Back");
  await expect(timerField(page)).toHaveValue("7.5");

  const file = demoSuite(SUITE).answers;
  const given = JSON.parse(readFileSync(file, "utf8"));
  await importAnswers(page, file);
  await expect(timerField(page)).toHaveValue(String(given.pixit[TIMER]));
  await press(page, "Export");
  await download(page, "answers.xlsx", () => page.getByRole("menuitem", { name: "Excel workbook" }).click());
  await timerField(page).fill("33");
  await importAnswers(page, kept("answers.xlsx"));
  await expect(timerField(page)).toHaveValue(String(given.pixit[TIMER]));
}

async function readSelection(page: Page): Promise<number> {
  await follow(page, "Test cases");
  const cases = page.getByRole("list", { name: "Test cases" }).getByRole("listitem");
  await expect(cases).toHaveCount(60);
  await expect(cases.filter({ hasText: "Not selected" }).first()).toContainText("AUTO_ACM");
  const selected = await cases.filter({ hasNotText: "Not selected" }).count();
  await expect(page.getByRole("heading", { name: `${selected} of 60 test cases selected` })).toBeVisible();
  await checkLayout(page, "selection");
  await follow(page, "Proforma");
  return selected;
}

async function casesRun(page: Page): Promise<number> {
  return Number.parseInt(await page.getByText(/^\d+ of \d+ cases run$/).innerText(), 10);
}

async function readEvidence(page: Page) {
  await press(page, "Download evidence");
  const trace = await download(page, "trace.pcapng", () =>
    page.getByRole("menuitem", { name: "trace.pcapng" }).click(),
  );
  expect(trace.toString("hex", 0, 4)).toBe("0a0d0d0a");

  await page.getByRole("list", { name: "Verdicts" }).getByRole("link").first().click();
  await expect(page.getByRole("region", { name: "Expected" })).toContainText("SETUP");
  await page.getByRole("region", { name: "Observed" }).getByRole("button", { name: "SETUP" }).first().click();
  const fields = page.getByRole("group", { name: "Fields" });
  const octets = page.getByRole("group", { name: "Octets" });
  await fields.getByRole("button", { name: /message type/i }).click();
  await expect(octets.getByRole("button", { pressed: true })).toHaveText(["05"]);
  await checkLayout(page, "evidence");
  await octets.getByRole("button").first().click();
  await expect(fields.getByRole("button", { pressed: true })).toHaveText(/protocol discriminator/i);
}
