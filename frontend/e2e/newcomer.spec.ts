import { expect, type Locator, type Page } from "@playwright/test";
import { checkLayout, confirm, follow, press, standing, test } from "./browser";
import { demo, demoSuite, unique } from "./demo";
import { mailed } from "./mail";
import { importAnswers, startSubmission } from "./vendor";

const SUITE = "en300899-4";
const TIMER = "(PX_TAC)";

test("a newcomer founds an organisation, and works with a colleague and a script", async ({ visit, playwright }) => {
  const company = unique("Télé <b>Com</b>");
  const [founderName, colleagueName] = [unique("founder").replace(" ", "-"), unique("colleague").replace(" ", "-")];
  const founder = await visit();
  const colleague = await visit();

  await test.step("signing up and founding", async () => {
    await follow(founder, "Create an account");
    await signUp(founder, founderName);
    await founder.getByLabel("Name").fill(company);
    await checkLayout(founder, "found-organisation");
    await press(founder, "Create the organisation");
    await expect(founder.getByText("No products yet")).toBeVisible();
  });

  await test.step("inviting", async () => {
    await follow(founder, "Organisation");
    await expect(founder.getByRole("heading", { level: 1 })).toHaveText(company);
    await press(founder, "Invite a colleague");
    await founder.getByLabel("Mail address").fill(addressOf(colleagueName));
    await press(founder, "Invite");
    await confirm(founder, "Done");
    await colleague.goto(await mailed(addressOf(colleagueName), /http\S+\/join#\S+/));
    await expect(colleague.getByRole("heading", { name: `Join ${company}` })).toBeVisible();
    await checkLayout(colleague, "join");
    await follow(colleague, "Create an account");
    await signUp(colleague, colleagueName);
    await press(colleague, "Accept the invitation");
    await expect(colleague.getByText("No products yet")).toBeVisible();
  });

  const product = unique("Switch");
  const submission = await startSubmission(founder, product, SUITE);
  await importAnswers(founder, demoSuite(SUITE).answers);

  await test.step("two people who change one answer are asked whose counts", async () => {
    // Without live events, the colleague goes on seeing the old answer.
    await colleague.route("**/events", () => {});
    await colleague.goto(`${submission}/proforma`);
    await expect(colleague.getByRole("textbox", { name: TIMER })).toBeVisible();
    await founder.getByRole("textbox", { name: TIMER }).fill("8");
    await expect(founder.getByText("All saved", { exact: true })).toBeVisible();
    await colleague.getByRole("textbox", { name: TIMER }).fill("9");
    await expect(colleague.getByText(/Not saved. A colleague has meanwhile answered "8/)).toBeVisible();
    await checkLayout(colleague, "proforma-contested");
    await press(colleague, "Keep mine");
    await founder.getByRole("textbox", { name: TIMER }).blur();
    await expect(founder.getByRole("textbox", { name: TIMER })).toHaveValue("9");
  });

  await test.step("the proforma works by keyboard alone", () => answerByKeyboard(founder));

  await test.step("a new version starts from these answers", async () => {
    await follow(founder, "Products");
    await follow(founder, product);
    await press(founder, "Add a version");
    await founder.getByLabel("Version", { exact: false }).last().fill("3.0");
    await confirm(founder, "Add");
    await press(founder, "Start a submission");
    await founder.locator(`[type=radio][value="${SUITE}"]`).check();
    await confirm(founder, "Open the proforma");
    await expect(founder.getByRole("note")).toContainText("began with the answers of version 2.1");
    await expect(founder.getByRole("textbox", { name: TIMER })).toHaveValue("4");
  });

  await test.step("a token works until it is revoked", async () => {
    await follow(founder, "Organisation");
    await press(founder, "Make a token");
    await founder.getByLabel("Name").fill("Nightly build");
    await checkLayout(founder, "token-form");
    await press(founder, "Make the token");
    const token = await founder.getByRole("dialog").locator("pre").first().innerText();
    await checkLayout(founder, "token");
    await confirm(founder, "Done");
    await checkLayout(founder, "organisation");
    const script = await playwright.request.newContext({
      baseURL: demo.portal,
      extraHTTPHeaders: { Authorization: `Bearer ${token}` },
    });
    expect(await (await script.get("/api/v1/products")).json()).toMatchObject({
      total: 1,
      items: [{ name: product, organisation: { name: company } }],
    });
    await press(founder, "Revoke");
    await confirm(founder, "Revoke for good");
    expect((await script.get("/api/v1/products")).status()).toBe(401);
  });

  await test.step("a colleague who leaves loses the products", async () => {
    await follow(colleague, "Organisation");
    await press(colleague, "Leave");
    await confirm(colleague, "Leave");
    await expect(colleague.getByRole("heading", { name: "Create your organisation" })).toBeVisible();
    await colleague.goto(submission);
    await expect(colleague.getByRole("heading", { name: "Not found" })).toBeVisible();
  });
});

function addressOf(username: string): string {
  return `${username}@demo.invalid`;
}

/** Fills in Keycloak's forms, and follows the link that it mails. */
async function signUp(page: Page, username: string) {
  await page.locator("#username").fill(username);
  await page.locator("#email").fill(addressOf(username));
  await page.locator("#firstName").fill("New");
  await page.locator("#lastName").fill("Vendor");
  await page.getByRole("button", { name: "Register" }).click();
  await page.goto(await mailed(addressOf(username), /http\S+action-token\S+/));
  const password = `demo-${crypto.randomUUID()}`;
  await page.locator("#password-new").fill(password);
  await page.locator("#password-confirm").fill(password);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("link", { name: "Sign out" })).toBeVisible();
}

async function answerByKeyboard(page: Page) {
  const tabTo = async (target: Locator) => {
    for (let presses = 0; !(await target.evaluate((it) => it.contains(document.activeElement))); presses++) {
      expect(presses, "presses of Tab").toBeLessThan(300);
      await page.keyboard.press("Tab");
    }
  };
  await page.reload();
  const basicAccess = page.getByRole("radiogroup", { name: "(PC_BASIC)" });
  const before = await basicAccess.getByLabel("Yes").isChecked();
  await tabTo(basicAccess);
  await page.keyboard.press("ArrowRight");
  await expect(basicAccess.getByLabel("Yes")).toBeChecked({ checked: !before });

  await tabTo(page.getByRole("textbox", { name: TIMER }));
  await page.keyboard.type("soon");
  const review = page.getByRole("region", { name: "Static review" });
  await tabTo(review.getByRole("button", { name: "PX_TAC", exact: true }));
  await page.keyboard.press("Enter");
  await page.keyboard.press("Control+A");
  await page.keyboard.type("4");

  const submit = page.getByRole("button", { name: "Submit the proforma" });
  await expect(submit).toBeEnabled();
  await tabTo(submit);
  await page.keyboard.press("Enter");
  await tabTo(page.getByRole("button", { name: "Submit and freeze" }));
  await page.keyboard.press("Enter");
  await expect(standing(page)).toContainText("Book a slot");
}
