import { test as base, expect, type Page } from "@playwright/test";
import { demo, kept, type Person } from "./demo";

/** `visit` gives each person a browser of their own. A script error, or a request to a third host, fails the test. */
export const test = base.extend<{ visit: (person?: Person) => Promise<Page> }>({
  visit: async ({ browser }, use) => {
    const faults: string[] = [];
    const ours = [demo.portal, demo.keycloak].map((it) => new URL(it).origin);
    await use(async (person) => {
      const page = await (await browser.newContext()).newPage();
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (line) => line.text().includes("Content Security Policy") && faults.push(line.text()));
      page.on("request", (request) => ours.includes(new URL(request.url()).origin) || faults.push(request.url()));
      await page.goto("/");
      if (person) {
        await page.getByRole("link", { name: "Sign in to start" }).click();
        await signIn(page, person);
      }
      return page;
    });
    expect(faults).toEqual([]);
    await Promise.all(browser.contexts().map((it) => it.close()));
  },
});

/** Fills in Keycloak's form. */
export async function signIn(page: Page, person: Person) {
  await page.locator("#username").fill(demo.signIns[person].username);
  await page.locator("#password").fill(demo.signIns[person].password);
  await page.locator("#kc-login").click();
  await expect(page.getByRole("link", { name: "Sign out" })).toBeVisible();
}

/** Holds the screen to a phone's width and a laptop's. With SIGCERT_SCREENSHOTS set, keeps a picture of each. */
export async function checkLayout(page: Page, screen: string) {
  await expect(page.getByLabel("Loading")).toHaveCount(0);
  for (const [device, width] of [
    ["phone", 390],
    ["laptop", 1366],
  ] as const) {
    await page.setViewportSize({ width, height: 860 });
    if (process.env.SIGCERT_SCREENSHOTS) {
      await page.screenshot({ path: kept(`screens/${screen}-${device}.png`), animations: "disabled" });
    }
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), `${screen} fits a ${device}`)
      .toBeLessThanOrEqual(width);
  }
}

export function press(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true }).click();
}

export function follow(page: Page, name: string) {
  return page.getByRole("link", { name, exact: true }).first().click();
}

/** Presses the open dialog's button and waits for the dialog to go. */
export async function confirm(page: Page, name: string) {
  await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

export function standing(page: Page) {
  return page.getByRole("region", { name: "Where this submission stands" }).getByRole("status");
}
