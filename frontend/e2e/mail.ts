import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { demo } from "./demo";

/** Undoes quoted-printable, as far as ASCII goes. */
function plain(letter: string): string {
  if (!/^Content-Transfer-Encoding: quoted-printable/im.test(letter)) return letter;
  return letter
    .replaceAll("=\r\n", "")
    .replace(/=([0-9A-F]{2})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** Waits for a letter in the demo's mail folder that matches, and returns the match. */
export async function mailed(recipient: string, wanted: RegExp): Promise<string> {
  const find = () =>
    readdirSync(demo.mail)
      .filter((it) => it.endsWith(`-${recipient}.eml`))
      .map((it) => plain(readFileSync(join(demo.mail, it), "utf8")).match(wanted)?.[0])
      .find((it) => it !== undefined);
  await expect.poll(find, `a letter to ${recipient} with ${wanted}`).toBeDefined();
  return find() ?? "";
}
