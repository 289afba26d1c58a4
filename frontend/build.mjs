// What Maven runs: `node build.mjs install|bundle|lint`. A step is skipped when its inputs are as they were
// when it last succeeded, so that a build of the Java modules does not wait for npm.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const packages = ["package.json", "package-lock.json", "api-types/package.json"];
const sources = [...packages, "src", "public", "index.html", "openapi.json", "vite.config.ts", "tsconfig.json"];

/** @type {Record<string, {npm: string[], inputs: string[], stamp: string, output?: string}>} */
const steps = {
  install: { npm: ["ci", "--include=dev", "--ignore-scripts"], inputs: packages, stamp: "node_modules/.stamp" },
  bundle: {
    npm: ["run", "build"],
    inputs: sources,
    stamp: "target/bundle.stamp",
    output: "target/classes/META-INF/resources/index.html",
  },
  lint: { npm: ["run", "lint"], inputs: [...sources, "e2e", "biome.json", "build.mjs"], stamp: "target/lint.stamp" },
};

/** @type {(path: string) => string[]} */
function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

/** @param {string[]} inputs */
function fingerprint(inputs) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesIn).sort()) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

const step = steps[process.argv[2] ?? ""];
if (!step) {
  console.error(`Usage: node build.mjs ${Object.keys(steps).join("|")}`);
  process.exit(2);
}
const current = fingerprint(step.inputs);
const upToDate = existsSync(step.stamp) && readFileSync(step.stamp, "utf8") === current;
if (!upToDate || (step.output && !existsSync(step.output))) {
  rmSync(step.stamp, { force: true });
  const npm = spawnSync("npm", step.npm, { encoding: "utf8", maxBuffer: 1 << 26 });
  if (npm.status !== 0) {
    console.error(npm.error ? `Cannot run npm: ${npm.error.message}` : npm.stdout + npm.stderr);
    process.exit(1);
  }
  mkdirSync(dirname(step.stamp), { recursive: true });
  writeFileSync(step.stamp, current);
}
