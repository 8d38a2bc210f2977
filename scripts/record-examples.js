#!/usr/bin/env node
// Records the Python examples anew, with the Python that the page has.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadPyodide } from "pyodide";

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const limits = { steps: 1e6, solutions: 1e6, characters: 1e6, label: 1e3, lines: 1e6 };

const python = await loadPyodide({ env: { PYTHONHASHSEED: "0" } });
python.mountNodeFS("/tracer", at("src/python"));
python.runPython("import sys; sys.path.insert(0, '/tracer'); sys.dont_write_bytecode = True");
const record = python.pyimport("page").carry_out;

for (const name of readdirSync(at("www/python/examples")).filter((name) => name.endsWith(".py"))) {
  const script = at(`www/python/examples/${name}`);
  record(JSON.stringify({ text: readFileSync(script, "utf8"), limits }), (json, isWhole) => {
    if (isWhole) writeFileSync(script.replace(/py$/, "json"), json);
  });
}
