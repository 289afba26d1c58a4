import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { type BrowserContextOptions, test as base, expect, type Page } from "@playwright/test";
import { demo, kept, type Person } from "./demo";

type Browsers = {
  /** Gives each person a browser of their own. */
  visit: (person?: Person) => Promise<Page>;
  /** The same person on the same page, in another time zone. */
  revisit: (page: Page, timezoneId: string) => Promise<Page>;
  open: (options?: BrowserContextOptions) => Promise<Page>;
};

/** A script error, or a request to a third host, fails the test. */
export const test = base.extend<Browsers>({
  open: async ({ browser }, use) => {
    const faults: string[] = [];
    const ours = [demo.portal, demo.keycloak].map((it) => new URL(it).origin);
    await use(async (options) => {
      const page = await (await browser.newContext(options)).newPage();
      // Keycloak's own scripts are not ours to judge.
      page.on("pageerror", (error) => page.url().startsWith(demo.keycloak) || faults.push(error.message));
      page.on("console", (line) => line.text().includes("Content Security Policy") && faults.push(line.text()));
      page.on("request", (request) => ours.includes(new URL(request.url()).origin) || faults.push(request.url()));
      return page;
    });
    expect(faults).toEqual([]);
    await Promise.all(browser.contexts().map((it) => it.close()));
  },
  visit: ({ open }, use) =>
    use(async (person) => {
      const page = await open();
      await page.goto("/");
      if (person) {
        await page.getByRole("link", { name: "Sign in to start" }).click();
        await signIn(page, person);
      }
      return page;
    }),
  revisit: ({ open }, use) =>
    use(async (earlier, timezoneId) => {
      const page = await open({ storageState: await earlier.context().storageState(), timezoneId });
      await page.goto(earlier.url());
      return page;
    }),
});

/** Fills in Keycloak's form. */
export async function signIn(page: Page, person: Person) {
  await page.locator("#username").fill(demo.signIns[person].username);
  await page.locator("#password").fill(demo.signIns[person].password);
  await page.locator("#kc-login").click();
  await expect(page.getByRole("link", { name: "Sign out" })).toBeVisible();
}

const checked = new Set<string>();

/**
 * Holds the screen to a phone's width and a laptop's, and has axe look for serious faults of accessibility. With
 * SIGCERT_SCREENSHOTS set, keeps a picture at each width.
 */
export async function checkLayout(page: Page, screen: string) {
  if (checked.has(screen)) return;
  checked.add(screen);
  await expect(page.getByLabel("Loading")).toHaveCount(0);
  for (const [device, width] of [
    ["phone", 390],
    ["laptop", 1366],
  ] as const) {
    await page.setViewportSize({ width, height: 860 });
    if (process.env.SIGCERT_SCREENSHOTS) {
      await page.screenshot({
        path: kept(`screens/${screen}-${device}.png`),
        animations: "disabled",
        fullPage: device === "phone",
        clip: { x: 0, y: 0, width, height: 1720 },
      });
    }
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), `${screen} fits a ${device}`)
      .toBeLessThanOrEqual(width);
  }
  // The rows of a long list are all alike, and axe would take a minute over 528 of them.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .exclude(".rows > :nth-child(n + 16)")
    .options({ resultTypes: ["violations"] })
    .analyze();
  const serious = violations.filter((it) => it.impact === "serious" || it.impact === "critical");
  expect
    .soft(
      serious.flatMap((it) =>
        it.nodes.slice(0, 3).map((node) => `${it.id}: ${node.html} ${node.any[0]?.message ?? ""}`),
      ),
      `axe on ${screen}`,
    )
    .toEqual([]);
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

export async function download(page: Page, name: string, start: () => Promise<void>): Promise<Buffer> {
  const arriving = page.waitForEvent("download");
  await start();
  await (await arriving).saveAs(kept(name));
  return readFileSync(kept(name));
}
