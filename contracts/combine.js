// Prints the market's compiled contracts in solc's combined JSON, which is what abigen reads.
import { readdirSync, readFileSync } from "node:fs";

const contracts = {};
for (const file of readdirSync("src").sort()) {
  const name = file.replace(".sol", "");
  if (!/^contract /m.test(readFileSync(`src/${file}`, "utf8"))) continue;
  const { abi, bytecode } = JSON.parse(readFileSync(`out/${file}/${name}.json`, "utf8"));
  contracts[`${file}:${name}`] = { abi, bin: bytecode.object.slice(2) };
}
console.log(JSON.stringify({ contracts }));
