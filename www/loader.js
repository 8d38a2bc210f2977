// Starts the page. Trunk names the generated files in this script's own tag.
const { script, wasm } = document.querySelector("script[data-wasm]").dataset;

try {
  const { default: start } = await import(new URL(script, document.baseURI));
  await start({ module_or_path: new URL(wasm, document.baseURI) });
} catch (cause) {
  const note = document.querySelector(".loading");
  note?.setAttribute("role", "alert");
  note?.replaceChildren(`Evenpace could not start: ${cause.message}`);
  throw cause;
}
