// Builds the files that the program embeds. With --check it fails if they are out of date.
import { readdir, readFile, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { build } from "esbuild";

const target = "../static";
const { outputFiles, metafile } = await build({
  entryPoints: {
    console: "src/main.tsx",
    style: "src/style.css",
    index: "src/index.html",
    icon: "src/icon.svg",
    edgepact: "src/terminal/index.ts",
    graph: "src/graph/index.ts",
    "edgepact-worker": "worker/worker.ts",
  },
  loader: { ".html": "copy", ".svg": "copy" },
  // The console loads the very module that other sites use, and the importer only when it needs it.
  plugins: [
    {
      name: "modules",
      setup(builder) {
        builder.onResolve({ filter: /^\.\.\/terminal$/ }, () => ({ path: "./edgepact.js", external: true }));
        builder.onResolve({ filter: /^\.\.\/graph$/ }, () => ({ path: "./graph.js", external: true }));
      },
    },
  ],
  outdir: target,
  bundle: true,
  format: "esm",
  target: "es2023",
  minify: true,
  lineLimit: 200,
  legalComments: "none",
  metafile: true,
  write: false,
});

async function licences() {
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  const folders = inputs.map((path) => path.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0]);
  let text = "The scripts in this folder include these libraries.\n";
  for (const folder of [...new Set(folders.filter(Boolean))].sort()) {
    const { name, version, license } = JSON.parse(await readFile(`${folder}/package.json`, "utf8"));
    text += `\n== ${name} ${version} (${license})\n`;
    for (const file of (await readdir(folder)).filter((file) => /^licen[cs]e/i.test(file)).sort()) {
      text += `\n${await readFile(`${folder}/${file}`, "utf8")}`;
    }
  }
  return text;
}

for (const { path, text } of [...outputFiles, { path: `${target}/licences.txt`, text: await licences() }]) {
  if (!process.argv.includes("--check")) {
    await writeFile(path, text);
  } else if ((await readFile(path, "utf8")) !== text) {
    throw new Error(`static/${basename(path)} is not built from these sources: run make generate`);
  }
}
