import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export type Person = "vendor" | "otherVendor" | "staff" | "signer" | "auditor";

type DemoSuite = { bench: string; answers: string };

type Demo = {
  portal: string;
  keycloak: string;
  mail: string;
  signIns: Record<Person, { username: string; password: string }>;
  suites: Record<string, DemoSuite>;
};

const file = process.env.SIGCERT_DEMO;
if (!file) throw new Error("Start `./sigcert demo` and set SIGCERT_DEMO to the demo.json in its data directory.");

/** The running demo that the tests use. */
export const demo: Demo = JSON.parse(readFileSync(file, "utf8"));

export function demoSuite(id: string): DemoSuite {
  const suite = demo.suites[id];
  if (!suite) throw new Error(`The demo does not offer ${id}.`);
  return suite;
}

/** Where a test keeps a file for others to look at. */
export function kept(name: string): string {
  return fileURLToPath(new URL(`../target/e2e/${name}`, import.meta.url));
}

/** A name that an earlier test run on the same demo has not used. */
export function unique(name: string): string {
  return `${name} ${Date.now().toString(36)}`;
}
