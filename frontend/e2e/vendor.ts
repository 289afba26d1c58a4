import { expect, type Page } from "@playwright/test";
import { checkLayout, confirm, follow, press, standing } from "./browser";

/** Registers a product and opens its proforma. Returns the submission's address. */
export async function startSubmission(page: Page, product: string, suite: string): Promise<string> {
  await follow(page, "Products");
  await press(page, "Register a product");
  await page.getByLabel("Name").fill(product);
  await page.getByLabel("Version").fill("2.1");
  await checkLayout(page, "register");
  await confirm(page, "Register");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(product);
  await checkLayout(page, "product");

  await press(page, "Start a submission");
  await page
    .getByRole("radio")
    .and(page.locator(`[value="${suite}"]`))
    .check();
  await checkLayout(page, "start-submission");
  await confirm(page, "Open the proforma");
  await expect(standing(page)).toContainText("Your move: Fill in the proforma");
  return page.url().replace(/\/proforma$/, "");
}

export async function chooseFile(page: Page, file: string | { name: string; mimeType: string; buffer: Buffer }) {
  const chooser = page.waitForEvent("filechooser");
  await press(page, "Import");
  await (await chooser).setFiles(file);
}

export async function importAnswers(page: Page, file: string) {
  await chooseFile(page, file);
  await confirm(page, "Replace the answers");
  await expect(page.getByText("The answers are complete and consistent.")).toBeVisible();
}

export async function submitProforma(page: Page) {
  await press(page, "Submit the proforma");
  await confirm(page, "Submit and freeze");
  await expect(standing(page)).toContainText("Your move: Book a slot");
}

export function chooseBench(page: Page, bench: string) {
  return page
    .getByRole("radio")
    .filter({ has: page.getByText(bench, { exact: true }) })
    .click();
}
