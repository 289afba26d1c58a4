import { expect, type Page } from "@playwright/test";
import { checkLayout, confirm, follow, press, standing, test } from "./browser";
import { demo, demoSuite, unique } from "./demo";
import { chooseBench, importAnswers, startSubmission, submitProforma } from "./vendor";

const SUITE = "en300443-3";

test("an operator answers prompts, the run is cancelled and returned, and the vendor books again", async ({
  visit,
}) => {
  test.skip(!(SUITE in demo.suites), `The demo does not offer ${SUITE}.`);
  const bench = unique("Operated by hand");
  const staff = await visit("staff");
  await test.step("staff add a bench without a hook", () => addBenchWithoutHook(staff, bench));

  const vendor = await visit("vendor");
  const submission = await startSubmission(vendor, unique("Terminal"), SUITE);
  await importAnswers(vendor, demoSuite(SUITE).answers);
  await submitProforma(vendor);
  await chooseBench(vendor, bench);
  await press(vendor, "Start now");

  await test.step("a prompt survives a reload and is answered", async () => {
    const first = vendor.getByRole("alert", { name: "Operator prompt" }).first();
    const text = await first.innerText();
    const prompt = vendor.getByRole("alert", { name: String(await first.getAttribute("aria-label")), exact: true });
    await vendor.reload();
    await expect(prompt).toHaveText(text, { useInnerText: true });
    await checkLayout(vendor, "prompt");
    await prompt.getByRole("button", { name: "Cannot do it" }).click();
    await expect(prompt).toBeHidden();
  });

  await test.step("the vendor cancels", async () => {
    await press(vendor, "Cancel the run");
    await confirm(vendor, "Cancel the run");
    await expect(standing(vendor)).toContainText("Incomplete");
    await expect(vendor.getByRole("alert", { name: "Operator prompt" })).toHaveCount(0);
    const verdicts = vendor.getByRole("list", { name: "Verdicts" }).locator("li");
    await expect(verdicts).toHaveCount(528);
    await expect(verdicts.first()).toContainText("Inconclusive");
  });

  await test.step("staff return it", async () => {
    await staff.goto(submission);
    await press(staff, "Return to the vendor");
    await staff.getByLabel("Comment").fill("Please run <all> the cases.");
    await confirm(staff, "Return");
    await expect(vendor.getByRole("alert")).toContainText(["Please run <all> the cases."]);
  });

  await test.step("the vendor books for later, in its own time zone, and gives the slot up", async () => {
    const day = new Date(Date.now() + 3 * 24 * 3600_000).toISOString().slice(0, 10);
    await follow(vendor, "Booking");
    await chooseBench(vendor, bench);
    await vendor.getByText("At a set time").click();
    await vendor.getByLabel("Start").fill(`${day}T10:00`);
    await checkLayout(vendor, "booking-later");
    const booking = vendor.waitForResponse((it) => it.request().method() === "POST");
    await press(vendor, "Book this slot");
    expect(await (await booking).json()).toMatchObject({ slotStart: `${day}T04:30:00Z` });
    await expect(vendor.getByRole("region", { name: "Run" })).toContainText("10:00");
    await expect(vendor.getByRole("table", { name: "Runs" }).locator("tbody tr")).toContainText([
      "Booked",
      "Incomplete",
    ]);
    await checkLayout(vendor, "run-booked");
    await press(vendor, "Cancel the booking");
    await confirm(vendor, "Cancel the booking");
    await expect(standing(vendor)).toContainText("Your move");
  });
});

test("a probe's credential is shown once, and can be revoked", async ({ visit }) => {
  const name = unique("Rack 4");
  const page = await visit("staff");
  await follow(page, "Probes");
  await press(page, "Enrol a probe");
  await page.getByLabel("Name").fill(name);
  await press(page, "Enrol");
  const credential = await page.getByRole("dialog").locator("pre").first().innerText();
  expect(credential).toMatch(/^\S{32,}$/);
  await checkLayout(page, "probe-credential");
  await confirm(page, "I have saved it");
  await expect(page.getByText(credential)).toHaveCount(0);

  const row = page.getByRole("row", { name });
  await row.getByRole("button", { name: "Revoke" }).click();
  await confirm(page, "Revoke for good");
  await expect(row).toContainText("Revoked");
  await checkLayout(page, "probes");
});

/** Wires a second bench to the demo's simulator, leaving the upper tester to a person. */
async function addBenchWithoutHook(page: Page, name: string) {
  await follow(page, "Benches");
  await page
    .getByRole("region", { name: demoSuite(SUITE).bench })
    .getByRole("button", { name: "Edit" })
    .click();
  await expect(page.getByLabel("Probe")).not.toHaveValue("");
  const probe = await page.getByLabel("Probe").inputValue();
  const address = await page.getByLabel("Link uni").inputValue();
  await confirm(page, "Back");

  await press(page, "Add a bench");
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Probe").selectOption(probe);
  await page.getByRole("checkbox", { name: SUITE }).check();
  await page.getByLabel("Link uni").fill(address);
  await page.getByLabel("The equipment is a simulator").check();
  await checkLayout(page, "bench-form");
  await confirm(page, "Save");

  const card = page.getByRole("region", { name });
  await card.getByRole("button", { name: "Check the links" }).click();
  await expect(card.getByRole("alert")).toContainText("Link uni works");
  await checkLayout(page, "benches");
}
