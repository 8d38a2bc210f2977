// Runs in the page. Goes to a link or a tick without a reload, and waits until all is at rest.

const frame = () => new Promise((done) => requestAnimationFrame(done));
const nextTask = () => new Promise((done) => setTimeout(done));

const isBusy = () =>
  document.fonts.status === "loading" || document.querySelector("progress, [aria-busy=true]");

// At rest, nothing is being computed and a frame's layout leads to no further change.
export async function rest() {
  let changed;
  const observer = new MutationObserver(() => {
    changed = true;
  });
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  observer.observe(document.body, everything);
  do {
    await frame();
    changed = false;
    await nextTask();
  } while (changed || isBusy());
  observer.disconnect();
}

// The page rewrites its address on a timer, which could come between a new hash and its event.
// So the events are sent at once. A browser ignores an address that changes too often.
export async function follow(link) {
  const address = new URL(`#${link}`, location).href;
  history.replaceState(null, "", address);
  while (location.href !== address) {
    await frame();
    history.replaceState(null, "", address);
  }
  dispatchEvent(new PopStateEvent("popstate"));
  dispatchEvent(new HashChangeEvent("hashchange", { newURL: address }));
  await rest();
  const refusal = document.querySelector("[role=alert]")?.textContent;
  if (refusal) throw new Error(`#${link}: ${refusal}`);
}

// Moves to a share of the run, and returns the tick. There is none where no run is on show.
export async function seek(share) {
  const slider = document.querySelector("input[aria-label=Tick]");
  if (!slider?.checkVisibility()) return undefined;
  const tick = Math.round(share * slider.max);
  slider.value = tick;
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  await rest();
  return tick;
}
