import { expect, type Page } from "@playwright/test";
import { checkLayout, follow, press, standing, test } from "./browser";
import { unique } from "./demo";
import { startSubmission } from "./vendor";

/** A pcap file of MTP3, with the IAM, ACM and ANM of a call on circuit 5 that is still up at the end. */
const CUT_OFF_CALL = [
  "a1b2c3d40002000400000000000000000000ffff0000008d",
  ...["05024000000500010021010a000209070410995255100f1d038090a300", "0501800000050006161400", "050180000005000900"].map(
    (packet) => `0000000000000000${(packet.length / 2).toString(16).padStart(8, "0").repeat(2)}${packet}`,
  ),
].join("");

test("a vendor's capture is judged as its own evidence", async ({ visit }) => {
  const page = await visit("vendor");
  await startSubmission(page, unique("Gateway"), "q788");
  await follow(page, "Captures");
  await press(page, "Upload a capture");
  await page.getByRole("dialog").getByLabel("Test").selectOption("1.2.2");
  await upload(page, "notes.txt", Buffer.from("This is no capture."));
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("cannot be read as a capture");
  await checkLayout(page, "capture-refused");
  await upload(page, "field.pcap", Buffer.from(CUT_OFF_CALL, "hex"));

  await expect(page.getByRole("list", { name: "Calls" }).locator("li")).toHaveText([/CIC 5.*Inconclusive/]);
  await expect(page.getByRole("note")).toContainText("The vendor's own evidence");
  await expect(standing(page)).toContainText("Draft");
  await checkLayout(page, "capture");
  await follow(page, "All captures");
  await expect(page.getByRole("row", { name: "field.pcap" })).toContainText("1 inconclusive");
  await checkLayout(page, "captures");
});

async function upload(page: Page, name: string, buffer: Buffer) {
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "application/octet-stream", buffer });
  await press(page, "Judge the calls");
}
