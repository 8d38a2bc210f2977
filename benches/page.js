// The page's speed and memory, as ratios within this one run. See docs/performance.md.
// Its arguments are the command that starts the native benchmark.
import { execFileSync, spawn } from "node:child_process";
import { chromium } from "@playwright/test";
import config from "../playwright.config.js";
import { median, report } from "./report.js";

const LARGE = ["x1048575.1048576x", ".1048575x1048576"];
const ROUNDS = 7;
const FRAMES = 60;
const EDITS = 200;
const PORT = 8720;
const site = `http://127.0.0.1:${PORT}/`;

// The medians of two measurements, taken in turns so that noise hits both alike.
async function compare(what, most, first, second) {
  const [firsts, seconds] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    firsts.push(await first());
    seconds.push(await second());
  }
  const [time, yardstick] = [median(firsts), median(seconds)];
  report(what, time / yardstick, most, `${time.toFixed(2)} ms against ${yardstick.toFixed(2)} ms`);
}

async function open(browser, fragment) {
  const page = await browser.newPage({ viewport: config.use.viewport });
  await page.goto(`${site}#${fragment}`);
  await page.waitForSelector('[aria-busy="false"] > svg');
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const busy = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  };
  // The main thread's time for each frame that `frames` makes and counts: script, layout and paint.
  const work = async (frames) => {
    const before = await busy();
    const count = await page.evaluate(frames, FRAMES);
    return ((await busy()) - before) / count;
  };
  return { page, work };
}

async function scrub(frames) {
  const slider = document.querySelector("[aria-label=Tick]");
  window.mostElements ??= 0;
  for (let frame = 1; frame <= frames; frame++) {
    slider.value = Math.floor(((frame * 0.618) % 1) * slider.max);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise(requestAnimationFrame);
    window.mostElements = Math.max(
      window.mostElements,
      document.querySelectorAll("svg, svg *").length,
    );
  }
  return frames;
}

// Both pages play fast enough to have a new tick for every frame.
async function play(frames) {
  const press = (key) => window.dispatchEvent(new KeyboardEvent("keydown", { key }));
  press("Home");
  press(" ");
  for (let frame = 0; frame < frames; frame++) {
    await new Promise(requestAnimationFrame);
  }
  press("Home");
  return frames;
}

const timeInWasm = (pattern) => wasm_bindgen.time_run(pattern);

// Each stroke erases one solution of a log with two million labels.
async function memoryAfterEdits(browser) {
  const { page } = await open(browser, "scheme=queue");
  const rows = Array.from({ length: 2_000_000 }, (_, row) => `${2 * row + 1},s${row}`);
  const buffer = Buffer.from(`step,label\n${rows.join("\n")}`);
  await page
    .locator("[type=file]")
    .setInputFiles({ name: "log.csv", mimeType: "text/csv", buffer });
  const row = page.getByRole("slider", { name: "Process" });
  await page.waitForURL(/#stored=/, { timeout: 120_000 });
  for (let edit = 0; edit < EDITS; edit++) {
    // Now and then the run is finished and the process stored, as when someone stops to look.
    if (edit % 20 === 0) {
      await page.waitForSelector('[aria-busy="false"] > svg');
      await page.waitForTimeout(1500);
    }
    await row.press("ArrowUp");
    await row.press("Enter");
  }
  // A second start gives the running instance.
  const bytes = await page.evaluate(async () => (await wasm_bindgen()).memory.buffer.byteLength);
  await page.close();
  return bytes / 1e6;
}

const server = spawn("node", ["tests/browser/serve.js", PORT, "/", "target/bench-site"]);
const browser = await chromium.launch(config.projects[0].use.launchOptions);
try {
  report(`wasm memory after ${EDITS} edits, in MB`, await memoryAfterEdits(browser), 600);
  const usual = await open(browser, "example=burst&speed=64");
  const [command, ...options] = process.argv.slice(2);
  for (const pattern of LARGE) {
    const large = await open(browser, `pattern=${pattern}&speed=4s`);
    for (const frames of [scrub, play]) {
      await compare(
        `a frame, ${frames.name}, ${pattern}`,
        2,
        () => large.work(frames),
        () => usual.work(frames),
      );
    }
    report(`SVG elements, ${pattern}`, await large.page.evaluate(() => window.mostElements), 1500);
    await large.page.close();
    const native = () => Number(execFileSync(command, [...options, "once", pattern]));
    await compare(
      `wasm against native, ${pattern}`,
      2,
      () => usual.page.evaluate(timeInWasm, pattern),
      native,
    );
  }
} finally {
  await browser.close();
  server.kill();
}
