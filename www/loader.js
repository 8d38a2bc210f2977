// Starts the page. The site names its generated files in this script's own tag. The single file
// has the start function and the wasm in blocks of their own.
const { script, wasm } = document.querySelector("script[data-wasm]").dataset;

async function parts() {
  if (script) {
    const { default: start } = await import(new URL(script, document.baseURI));
    return [start, new URL(wasm, document.baseURI)];
  }
  const bytes = atob(document.getElementById(wasm).textContent);
  return [globalThis.startEvenpace, Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))];
}

try {
  const [start, source] = await parts();
  await start({ module_or_path: source });
} catch (cause) {
  const note = document.querySelector(".loading");
  note?.setAttribute("role", "alert");
  note?.replaceChildren(`Evenpace could not start: ${cause.message}`);
  throw cause;
}
