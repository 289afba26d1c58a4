import { expect } from "@playwright/test";
import { checkLayout, follow, press, test } from "./browser";

test("anyone can browse the catalog", async ({ visit }) => {
  const page = await visit();
  await expect(page.getByRole("link", { name: "Sign in to start" })).toBeVisible();
  await checkLayout(page, "landing");
  await follow(page, "Browse the test suites");
  await checkLayout(page, "suites");
  await page.getByRole("link", { name: "en300899-4" }).click();
  await expect(page.getByRole("listitem")).toHaveCount(60);
  await checkLayout(page, "suite");

  await page.getByLabel("Search the cases").fill("tc314002_01");
  await expect(page.getByRole("listitem")).toHaveCount(1);
  await follow(page, "TC314002_01");
  await expect(page.getByRole("region", { name: "Expected" })).toContainText(/From the equipment: .*CPG/);
  await checkLayout(page, "case");
});

test("a page that cannot be loaded says so, and recovers", async ({ visit }) => {
  const page = await visit();
  await page.route("**/api/v1/suites", (route) => route.abort());
  await page.goto("/suites");
  await expect(page.getByRole("alert")).toContainText("The portal does not answer");
  await checkLayout(page, "failure");
  await page.unrouteAll();
  await press(page, "Try again");
  await expect(page.getByRole("link", { name: "en300899-4" })).toBeVisible();
});
