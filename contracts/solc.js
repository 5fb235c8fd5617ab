#!/usr/bin/env node
// Stands in for native solc, so that forge compiles with the solc-js version in package.json
// and downloads nothing.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import solc from "solc";

// Optimising the tests would take several times as long as the contracts do. The tests deploy those by
// name, so they still run the very code that is released.
const testOptimizer = { enabled: true, details: { yulDetails: { optimizerSteps: "u:" } } };

// Compiling takes minutes, so the latest outputs are kept for all clones, as Go keeps its own.
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "edgepact-solc");
const keptOutputs = 16;

/** Returns solc's output for an input, from the cache if the same compiler has had the same input. */
function outputFor(input) {
  const file = join(cache, createHash("sha256").update(solc.version()).update(input).digest("hex"));
  try {
    const kept = JSON.parse(readFileSync(file, "utf8"));
    utimesSync(file, new Date(), new Date());
    return kept;
  } catch {
    // What is missing or damaged is compiled again.
  }
  const output = solc.compile(input);
  try {
    mkdirSync(cache, { recursive: true });
    writeFileSync(`${file}.${process.pid}`, output);
    renameSync(`${file}.${process.pid}`, file);
    const newestFirst = readdirSync(cache)
      .map((name) => join(cache, name))
      .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
    for (const old of newestFirst.slice(keptOutputs)) {
      rmSync(old);
    }
  } catch (error) {
    console.error(`solc's output is not kept: ${error.message}`);
  }
  return JSON.parse(output);
}

/** Compiles the files of a standard-JSON input that match, with an optimiser. */
function compile(input, matches, optimizer) {
  const wanted = input.settings.outputSelection;
  const files = Object.keys(input.sources).filter((file) => matches(file) && (wanted[file] ?? wanted["*"]));
  if (files.length === 0) {
    return {};
  }
  const outputSelection = Object.fromEntries(files.map((file) => [file, wanted[file] ?? wanted["*"]]));
  return outputFor(JSON.stringify({ ...input, settings: { ...input.settings, optimizer, outputSelection } }));
}

if (process.argv.includes("--version")) {
  const version = solc.version().replace(".Emscripten.clang", "");
  console.log(`solc, the solidity compiler commandline interface\nVersion: ${version}`);
} else {
  const input = JSON.parse(await text(process.stdin));
  const isTest = (file) => file.startsWith("test/");
  const product = compile(input, (file) => !isTest(file), input.settings.optimizer);
  const tests = compile(input, isTest, testOptimizer);
  const testSources = Object.entries(tests.sources ?? {}).filter(([file]) => isTest(file));
  const errors = new Map([...(product.errors ?? []), ...(tests.errors ?? [])].map((error) => [error.formattedMessage, error]));
  process.stdout.write(
    JSON.stringify({
      errors: [...errors.values()],
      sources: { ...tests.sources, ...product.sources, ...Object.fromEntries(testSources) },
      contracts: { ...product.contracts, ...tests.contracts },
    }),
  );
}
