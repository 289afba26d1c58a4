import { expect, type Page } from "@playwright/test";
import { checkLayout, confirm, download, follow, press } from "./browser";
import { mailed } from "./mail";
import { chooseBench } from "./vendor";

const DAY_MS = 24 * 3600_000;

export function daysAhead(days: number): string {
  return new Date(Date.now() + days * DAY_MS).toISOString().slice(0, 10);
}

/** The next last Sunday of a month, on which London's clocks change if it is March or October. */
function lastSundayOf(month: number): string | undefined {
  return Array.from({ length: 364 }, (_, days) => daysAhead(days + 1)).find((day) => {
    const date = new Date(day);
    return date.getUTCDay() === 0 && date.getUTCMonth() + 1 === month && date.getUTCDate() >= 25;
  });
}

export async function blockForMaintenance(staff: Page, bench: string, day: string) {
  await follow(staff, "Benches");
  await staff.getByRole("region", { name: bench }).getByRole("link", { name: "Maintenance" }).click();
  await press(staff, "Plan maintenance");
  await staff.getByLabel("Reason").fill("New cabling");
  await staff.getByLabel("From").fill(`${day}T12:00`);
  await staff.getByLabel("Until").fill(`${day}T15:00`);
  await checkLayout(staff, "maintenance");
  await confirm(staff, "Block this time");
  await expect(staff.getByRole("region", { name: "Calendar" })).toContainText("New cabling");
}

export async function openOnWeekdays(staff: Page, bench: string) {
  await follow(staff, "Benches");
  const card = staff.getByRole("region", { name: bench });
  await card.getByRole("button", { name: "Opening hours" }).click();
  await press(staff, "Add hours");
  await checkLayout(staff, "opening-hours");
  await confirm(staff, "Save");
  await expect(card).toContainText("Open Mon, Tue, Wed, Thu, Fri 09:00–17:00 (Asia/");
}

export async function bookAroundMaintenance(vendor: Page, bench: string, day: string) {
  await follow(vendor, "Booking");
  await chooseBench(vendor, bench);
  await vendor.getByText("At a set time").click();
  await vendor.getByLabel("Start").fill(`${day}T13:00`);
  await vendor.getByLabel("Length in minutes").fill("1");
  await expect(vendor.getByRole("alert").filter({ hasText: "shorter than the estimate" })).toBeVisible();
  await expect(vendor.getByRole("alert").filter({ hasText: "under maintenance" })).toBeVisible();
  await vendor.getByLabel("Length in minutes").fill("90");
  await vendor.getByLabel("Start").fill(`${day}T10:00`);
  await checkLayout(vendor, "booking-later");
  await press(vendor, "Book this slot");
  await expect(vendor.getByRole("region", { name: "Run" })).toContainText("10:00");
  expect(await calendarEntry(vendor)).toContain(`DTSTART:${day.replaceAll("-", "")}T043000Z`);
  await mailed("vendor@demo.invalid", new RegExp(`Bench: ${bench}\\s+Slot: .*10:00 to .*11:30 \\(Asia/`));
}

async function calendarEntry(page: Page): Promise<string> {
  return (await download(page, "booking.ics", () => follow(page, "Add to my calendar"))).toString();
}

/** `page` is in London, and shows a booked run. A change of the clocks can be a little over a year away. */
export async function moveToAChangeOfTheClocks(page: Page) {
  const [spring, autumn] = [lastSundayOf(3), lastSundayOf(10)];
  await follow(page, "Move");
  if (spring) {
    await page.getByLabel("Start").fill(`${spring}T01:30`);
    await expect(page.getByText("The clocks skip this time")).toBeVisible();
    await expect(page.getByRole("button", { name: "Move to this slot" })).toBeDisabled();
  }
  if (autumn) {
    await page.getByLabel("Start").fill(`${autumn}T01:30`);
    await page.getByRole("radio", { name: "GMT" }).check();
    await checkLayout(page, "move");
    await press(page, "Move to this slot");
    expect(await calendarEntry(page)).toContain(`DTSTART:${autumn.replaceAll("-", "")}T013000Z`);
  }
}
