import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";
import { demo } from "./demo";

function chromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((it) => join(it, name)),
  );
  const found = candidates.find((it) => existsSync(it));
  if (!found) throw new Error("The browser test needs chromium on PATH.");
  return found;
}

export default defineConfig({
  outputDir: "../target/e2e/results",
  reporter: "list",
  forbidOnly: true,
  // The journeys mostly wait for a bench, each for its own, so they run side by side.
  workers: 2,
  timeout: 420_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: demo.portal,
    viewport: { width: 1366, height: 860 },
    locale: "en-GB",
    // Half an hour off any whole-hour zone, so that a time taken for UTC or for the server's would show.
    timezoneId: "Asia/Kolkata",
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    contextOptions: { reducedMotion: "reduce" },
    launchOptions: {
      executablePath: chromium(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    },
  },
});
