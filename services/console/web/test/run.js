// Runs one file of this folder. For those with a browser, a test in e2e starts a market and
// describes it in $MARKET.
import { build } from "esbuild";

const outfile = `${import.meta.dirname}/../node_modules/.cache/scenarios/${process.argv[2]}.mjs`;
await build({
  entryPoints: [`${import.meta.dirname}/${process.argv[2]}.ts`],
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: "inline",
});
process.setSourceMapsEnabled(true);
await import(outfile);
