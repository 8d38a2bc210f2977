// The page's side of Python: it fetches the files, keeps one sandbox, and runs scripts in it in turn.

const FILES = [
  "pyodide.mjs",
  "pyodide.asm.mjs",
  "pyodide.asm.wasm",
  "pyodide-lock.json",
  "python_stdlib.zip",
  "worker.js",
];
// The server's own lengths are those of the compressed files.
const ABOUT_BYTES = 13_600_000;
// Most scripts end sooner than a new Python would start.
const GRACE_MILLISECONDS = 1000;
const MILLISECONDS_BETWEEN_PARTS = 100;

let files;
let sandbox;
let turn = Promise.resolve();
// Python loads once, for whichever run is the latest.
let tellProgress;

async function fetchFiles() {
  let [bytes, told] = [0, 0];
  const count = (chunk, stream) => {
    bytes += chunk.length;
    const percent = Math.min(99, Math.floor((100 * bytes) / ABOUT_BYTES));
    if (percent > told) tellProgress(percent / 100);
    told = percent;
    stream.enqueue(chunk);
  };
  const fetched = async (name) => {
    // The folder's name changes with its contents, so a cached file is never stale.
    const url = new URL(name, import.meta.url);
    const response = await fetch(url, { cache: "force-cache" }).then((cached) =>
      cached.ok ? cached : fetch(url, { cache: "reload" }),
    );
    if (!response.ok) throw new Error(`${name} could not be fetched (${response.status})`);
    const counted = response.body.pipeThrough(new TransformStream({ transform: count }));
    return [name, await new Response(counted).arrayBuffer()];
  };
  return Object.fromEntries(await Promise.all(FILES.map(fetched)));
}

// A sandboxed frame has no origin, and so no storage. Its own policy forbids every request.
async function startSandbox() {
  files ??= await fetchFiles();
  tellProgress(1);
  const { port1: port, port2 } = new MessageChannel();
  const frame = Object.assign(document.createElement("iframe"), { hidden: true });
  frame.setAttribute("sandbox", "allow-scripts");
  frame.src = new URL("sandbox.html", import.meta.url);
  frame.onload = () => frame.contentWindow.postMessage(files, "*", [port2]);
  document.documentElement.append(frame);
  sandbox = { frame, port };
  const [kind, text] = await new Promise((resolve) => {
    port.onmessage = ({ data }) => resolve(data);
    setTimeout(resolve, 120_000, ["failed", "it did not start"]);
  });
  if (kind !== "idle") throw new Error(text);
}

function endSandbox() {
  sandbox?.frame.remove();
  sandbox?.port.close();
  sandbox = undefined;
}

// Settles once the sandbox is idle again, or has been ended.
function runInSandbox(order, tell, stop) {
  let [part, grace] = [];
  const parts = setInterval(() => {
    if (part) tell("part", part);
    part = undefined;
  }, MILLISECONDS_BETWEEN_PARTS);
  let giveUp;
  return new Promise((resolve, reject) => {
    giveUp = () => {
      grace = setTimeout(() => resolve(endSandbox()), GRACE_MILLISECONDS);
    };
    stop.addEventListener("abort", giveUp);
    sandbox.port.onmessage = ({ data }) => {
      const [kind, text] = [data?.[0], String(data?.[1])];
      if (kind === "part") part = text;
      else if (kind === "whole") tell(kind, text);
      else if (kind === "idle") resolve();
      else reject(new Error(text.slice(0, 200)));
    };
    sandbox.port.postMessage(order);
  }).finally(() => {
    stop.removeEventListener("abort", giveUp);
    clearInterval(parts);
    clearTimeout(grace);
  });
}

export function run(order, tell, stop) {
  tellProgress = (share) => tell("loading", String(share));
  if (!sandbox?.hasStarted) tellProgress(files ? 1 : 0);
  const take = async () => {
    if (stop.aborted) return;
    if (!sandbox) await startSandbox();
    sandbox.hasStarted = true;
    tell("started", "");
    if (!stop.aborted) await runInSandbox(order, tell, stop);
  };
  turn = turn.then(take).catch((cause) => {
    endSandbox();
    tell("failed", `Python could not run: ${cause.message}`);
  });
}
