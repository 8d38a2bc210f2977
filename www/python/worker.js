// Python in the sandbox. It can fetch nothing, so the page hands it its files.

const PLACE = "https://python.invalid/";
const moduleIn = (bytes) =>
  import(`data:text/javascript,${encodeURIComponent(new TextDecoder().decode(bytes))}`);

async function start(files) {
  const headers = { "content-type": "application/wasm" };
  const refusing = self.fetch;
  self.fetch = async (url) => new Response(files[String(url).slice(PLACE.length)], { headers });
  const { loadPyodide } = await moduleIn(files["pyodide.mjs"]);
  const python = await loadPyodide({
    indexURL: PLACE,
    createPyodideModule: (await moduleIn(files["pyodide.asm.mjs"])).default,
    lockFileContents: new TextDecoder().decode(files["pyodide-lock.json"]),
    env: { PYTHONHASHSEED: "0" },
    stdin: () => null,
    stdout: () => {},
    stderr: () => {},
  });
  self.fetch = refusing;
  return python;
}

function entryIn(python, files) {
  python.FS.mkdirTree("/tracer");
  for (const [name, text] of files) python.FS.writeFile(`/tracer/${name}`, text);
  python.runPython("import sys; sys.path.insert(0, '/tracer')");
  return python.pyimport("page").carry_out;
}

self.onmessage = async ({ data: files, ports: [port] }) => {
  const fail = (cause) => port.postMessage(["failed", String(cause?.message ?? cause)]);
  const python = await start(files).catch(fail);
  let carryOut;
  port.onmessage = ({ data: order }) => {
    try {
      carryOut ??= entryIn(python, JSON.parse(order).files);
      carryOut(order, (json, isWhole) => port.postMessage([isWhole ? "whole" : "part", json]));
      port.postMessage(["idle"]);
    } catch (cause) {
      fail(cause);
    }
  };
  if (python) port.postMessage(["idle"]);
};
