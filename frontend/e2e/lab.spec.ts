import { expect, type Page } from "@playwright/test";
import { checkLayout, confirm, follow, press, standing, test } from "./browser";
import {
  blockForMaintenance,
  bookAroundMaintenance,
  daysAhead,
  moveToAChangeOfTheClocks,
  openOnWeekdays,
} from "./calendar";
import { demoSuite, unique } from "./demo";
import { chooseBench, importAnswers, startSubmission, submitProforma } from "./vendor";

const SUITE = "en300443-3";

test("an operator answers prompts, a case is run again, and the vendor books anew", async ({ visit, revisit }) => {
  const bench = unique("Operated by hand");
  const staff = await visit("staff");
  const hook = await test.step("staff add a bench without a hook", () => addBenchWithoutHook(staff, bench));

  const vendor = await visit("vendor");
  const submission = await startSubmission(vendor, unique("Terminal"), SUITE);
  await importAnswers(vendor, demoSuite(SUITE).answers);
  await submitProforma(vendor);
  await test.step("staff reserve the bench for the vendor", async () => {
    const card = staff.getByRole("region", { name: bench });
    const [{ name }] = (await (await vendor.request.get("/api/v1/me")).json()).organisations;
    await card.getByRole("button", { name: "Reserve" }).click();
    await staff.getByLabel("Who may book it").selectOption({ label: name });
    await staff.getByLabel("The equipment leaves at a set time").check();
    await checkLayout(staff, "bench-reservation");
    await confirm(staff, "Save");
    await expect(card).toContainText(`Reserved for ${name} until`);
  });
  await chooseBench(vendor, bench);
  await expect(vendor.getByRole("radio", { name: bench })).toContainText("Reserved for");
  await press(vendor, "Start now");
  const prompts = vendor.getByRole("alert", { name: "Operator prompt" });
  const verdicts = vendor.getByRole("list", { name: "Verdicts" }).locator("li");

  await test.step("a prompt survives a reload and is refused", async () => {
    const text = await prompts.first().innerText();
    const prompt = vendor.getByRole("alert", {
      name: String(await prompts.first().getAttribute("aria-label")),
      exact: true,
    });
    await vendor.reload();
    await expect(prompt).toHaveText(text, { useInnerText: true });
    await expect(vendor.getByRole("region", { name: "Run" })).toContainText(/about .* left/);
    await checkLayout(vendor, "prompt");
    await prompt.getByRole("button", { name: "Cannot do it" }).click();
    await expect(prompt).toBeHidden();
  });

  await test.step("the vendor cancels", async () => {
    await press(vendor, "Cancel the run");
    await confirm(vendor, "Cancel the run");
    await expect(standing(vendor)).toContainText("Incomplete", { timeout: 60_000 });
    await expect(prompts).toHaveCount(0);
    await expect(verdicts).toHaveCount(528);
    await expect(verdicts.first()).toContainText("Inconclusive");
  });

  await test.step("the refused case passes when the operator does what it asks", async () => {
    await verdicts.first().getByRole("checkbox").check();
    await checkLayout(vendor, "run-choosing");
    await follow(vendor, "Run 1 case again");
    await checkLayout(vendor, "booking-rerun");
    await press(vendor, "Start now");
    await expect(vendor.getByRole("heading", { name: "Run 2" })).toBeVisible();
    await operate(vendor, hook);
    await expect(verdicts).toHaveText([/Pass$/]);
    await expect(standing(vendor), "practice changes nothing").toContainText("In reviewIncomplete");
    await checkLayout(vendor, "run-practice");
    await follow(vendor, "Compare");
    await expect(vendor.getByRole("list", { name: "Compared cases" }).locator("li")).toHaveText([/Inconclusive.*Pass/]);
    await expect(vendor.getByText("1 case now passing")).toBeVisible();
    await checkLayout(vendor, "compare");
    await vendor.getByRole("link", { name: "Inconclusive" }).click();
    await expect(vendor.getByRole("note")).toContainText("Why the purpose could not be reached");
    await checkLayout(vendor, "evidence-inconclusive");
  });

  await test.step("staff return it", async () => {
    await staff.goto(submission);
    await press(staff, "Return to the vendor");
    await staff.getByLabel("Comment").fill("Please run <all> the cases.");
    await confirm(staff, "Return");
    await expect(vendor.getByRole("alert")).toContainText(["Please run <all> the cases."]);
  });

  await test.step("the vendor books in its own time zone, moves the slot and gives it up", async () => {
    const day = daysAhead(3);
    await blockForMaintenance(staff, bench, day);
    await bookAroundMaintenance(vendor, bench, day);
    await expect(vendor.getByRole("table", { name: "Runs" }).locator("tbody tr")).toContainText([
      "Booked",
      "Practice",
      "Incomplete",
    ]);
    await checkLayout(vendor, "run-booked");
    await moveToAChangeOfTheClocks(await revisit(vendor, "Europe/London"));
    await openOnWeekdays(staff, bench);
    await staff.getByRole("region", { name: bench }).getByRole("link", { name: "Maintenance" }).click();
    await expect(staff.getByRole("region", { name: "Coming up" })).toContainText(bench);
    await checkLayout(staff, "calendar");
    await press(vendor, "Cancel the booking");
    await confirm(vendor, "Cancel the booking");
    await expect(standing(vendor)).toContainText("Your move");
  });
});

/** Plays the person at the equipment: does what each prompt says, through the simulator's controls, and confirms it. */
async function operate(page: Page, controls: string) {
  const run = `/api/v1/campaigns/${page.url().split("/").at(-1)}`;
  const over = page.getByRole("link", { name: "Compare" });
  const prompt = page.getByRole("alert", { name: "Operator prompt" }).first();
  for (;;) {
    await expect(over.or(prompt)).toBeVisible({ timeout: 60_000 });
    if (await over.isVisible()) return;
    const [{ id, action, parameters, text }] = (await (await page.request.get(run)).json()).prompts;
    const obeyed = await page.request.post(controls, { data: { action, parameters, text } });
    expect(await obeyed.json()).toEqual({ result: "done" });
    await prompt.getByRole("button", { name: /^(Done|Yes)$/ }).click();
    await expect(page.getByRole("alert", { name: `Operator prompt ${id}`, exact: true })).toBeHidden();
  }
}

test("a probe's enrolment code is shown once, and can be revoked", async ({ visit }) => {
  const name = unique("Rack 4");
  const page = await visit("staff");
  await follow(page, "Probes");
  await expect(page.getByRole("row", { name: "Demo probe" })).toContainText(/runs? judged/);
  await press(page, "Enrol a probe");
  await page.getByLabel("Name").fill(name);
  await press(page, "Enrol");
  const credential = await page.getByRole("dialog").locator("pre").first().innerText();
  expect(credential).toMatch(/^\S{32,}$/);
  await checkLayout(page, "probe-credential");
  await confirm(page, "Done");
  await expect(page.getByText(credential)).toHaveCount(0);

  const row = page.getByRole("row", { name });
  await row.getByRole("button", { name: "Revoke" }).click();
  await confirm(page, "Revoke for good");
  await expect(row).toContainText("Revoked");
  await checkLayout(page, "probes");
});

/** Wires a second bench to the demo's simulator, leaving the upper tester to a person. Returns the simulator's hook. */
async function addBenchWithoutHook(page: Page, name: string): Promise<string> {
  await follow(page, "Benches");
  await page
    .getByRole("region", { name: demoSuite(SUITE).bench })
    .getByRole("button", { name: "Edit" })
    .click();
  await expect(page.getByLabel("Probe")).not.toHaveValue("");
  const probe = await page.getByLabel("Probe").inputValue();
  const address = await page.getByLabel("Link uni").inputValue();
  const hook = await page.getByLabel("Upper tester hook").inputValue();
  await confirm(page, "Back");

  await press(page, "Add a bench");
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Probe").selectOption(probe);
  await page.getByRole("checkbox", { name: SUITE }).check();
  await page.getByLabel("Link uni").fill(address);
  await page.getByLabel("Shortest silence in seconds").fill("0.2");
  await page.getByLabel("The equipment is a simulator").check();
  await checkLayout(page, "bench-form");
  await confirm(page, "Save");

  const card = page.getByRole("region", { name });
  await card.getByRole("button", { name: "Check the links" }).click();
  await expect(card.getByRole("alert")).toContainText("Link uni works");
  await checkLayout(page, "benches");
  return hook;
}
