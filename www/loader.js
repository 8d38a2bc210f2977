// Starts the page, and says so if it fails. The site names its wasm file in the tag of the bindings.
// The single file has both inline.
const bindings = document.getElementById("bindings");
const { wasm, bytes, python } = bindings.dataset;

if (location.hash.length > 1) {
  document.documentElement.dataset.opens = /embed=1/.test(location.hash) ? "embed" : "link";
}

const parsed = new Promise((resolve) => {
  document.readyState === "loading" ? addEventListener("DOMContentLoaded", resolve) : resolve();
});

// The server's own length is that of the compressed file, so the build gives the true one.
async function showProgress(response) {
  await parsed;
  const [bar, reader] = [document.querySelector("progress"), response.body.getReader()];
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    bar.value += part.value.length / bytes;
  }
}

async function fetchWasm() {
  if (!wasm) {
    const text = atob(document.getElementById("wasm").textContent);
    return Uint8Array.from(text, (byte) => byte.charCodeAt(0));
  }
  const response = await fetch(wasm);
  // The start reads the same response, and reports its faults.
  showProgress(response.clone()).catch(() => {});
  return response;
}

// What a Worker runs, after the bindings: a second instance of the wasm, which answers one request.
function work() {
  self.onmessage = ({ data: { module, request } }) => {
    wasm_bindgen.initSync({ module });
    postMessage("started");
    const reply = wasm_bindgen.answer(request);
    postMessage(reply, [reply.buffer]);
  };
  self.onmessageerror = () => postMessage(null);
}

// Gives the reply, or nothing if no Worker starts. It is rejected if one starts and then fails.
window.askWorker = (module, request, stop) =>
  new Promise((resolve, reject) => {
    const source = wasm ? `importScripts(${JSON.stringify(bindings.src)});` : bindings.textContent;
    const url = URL.createObjectURL(
      new Blob([source, `(${work})();`], { type: "text/javascript" }),
    );
    stop.addEventListener("abort", () => URL.revokeObjectURL(url));
    try {
      const worker = new Worker(url);
      let hasStarted = false;
      stop.addEventListener("abort", () => worker.terminate());
      worker.onmessage = ({ data }) => {
        hasStarted = true;
        if (data !== "started") resolve(data);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        hasStarted ? reject(event.message) : resolve();
      };
      worker.postMessage({ module, request }, [request.buffer]);
    } catch (_) {
      resolve();
    }
  });

// Nothing of Python is fetched until code is to run.
window.runPython = async (order, hear, stop) => {
  const tell = (kind, text) => stop.aborted || hear(kind, text);
  try {
    if (!python) throw new Error("the single file has none. Use the site, or the command");
    (await import(`./${python}/host.js`)).run(order, tell, stop);
  } catch (cause) {
    tell("failed", `Python could not run: ${cause.message}`);
  }
};

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// A link that differs only in its fragment would not load the page again.
function reloadingLink(text, href) {
  const onclick = (event) => {
    event.preventDefault();
    history.replaceState(null, "", href);
    location.reload();
  };
  return element("p", {}, element("a", { href, onclick }, text));
}

// Whatever still called the broken program would fail again. Opening the document drops every
// listener, and the numbers of timers and frames only grow.
function silence() {
  const head = document.head;
  document.open();
  document.write('<!doctype html><html lang="en">');
  document.close();
  document.head.replaceWith(head);
  for (let timer = setTimeout(() => {}); timer > 0; timer--) {
    clearTimeout(timer);
  }
  for (let frame = requestAnimationFrame(() => {}); frame > 0; frame--) {
    cancelAnimationFrame(frame);
  }
}

function giveUp(sentence) {
  if (document.querySelector(".failure")) {
    return;
  }
  const notice = element(
    "main",
    { className: "loading failure" },
    element("h1", { role: "alert" }, sentence),
    reloadingLink("Open the same state again", location.href),
    reloadingLink("Start afresh", location.href.split(/[?#]/)[0]),
  );
  silence();
  document.body.replaceChildren(notice);
}

// A panic, or a lack of memory, ends in a trap.
function watch(cause) {
  if (cause instanceof WebAssembly.RuntimeError) {
    giveUp("Evenpace has stopped, through a fault of its own or for lack of memory.");
  }
}
addEventListener("error", (event) => watch(event.error));
addEventListener("unhandledrejection", (event) => watch(event.reason));

// The style sheets ask the most.
const isRecentEnough = () =>
  CSS.supports("color", "light-dark(red, red)") && CSS.supports("selector(:has(a))");

async function load() {
  if (!isRecentEnough()) {
    await parsed;
    const line = document.querySelector(".loading");
    line.setAttribute("role", "alert");
    line.textContent =
      "This browser is too old for Evenpace, which needs Chrome or Edge 123, Firefox 121 or Safari 17.5.";
    return;
  }
  try {
    const source = await fetchWasm();
    await parsed;
    await wasm_bindgen({ module_or_path: source });
  } catch (cause) {
    await parsed;
    // A sandboxed frame, or a page from a disk, may not fetch the site's parts. The single file has them.
    if (wasm && origin === "null") {
      giveUp("Evenpace cannot load its parts here. Use the single file, evenpace.html, instead.");
      location.replace(`evenpace.html${location.search}${location.hash}`);
      return;
    }
    giveUp(`Evenpace could not start: ${cause.message}`);
    throw cause;
  }
}

load();
