#!/usr/bin/env node
// Stands in for native solc, so that forge compiles with the solc-js version in package.json
// and downloads nothing.
import { text } from "node:stream/consumers";
import solc from "solc";

if (process.argv.includes("--version")) {
  const version = solc.version().replace(".Emscripten.clang", "");
  console.log(`solc, the solidity compiler commandline interface\nVersion: ${version}`);
} else {
  process.stdout.write(solc.compile(await text(process.stdin)));
}
