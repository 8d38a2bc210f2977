// The page on a student's laptop: its first load, its frames and its longest tasks.
// Its arguments choose parts of it: load, frames and tasks. See docs/performance.md.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { chromium } from "@playwright/test";
import config from "../playwright.config.js";
import { median, note, report, reportAtLeast } from "./report.js";

const PORT = 8721;
const site = `http://127.0.0.1:${PORT}/`;
const SLOWDOWN = 4;
const BYTES_A_SECOND = 1.6e6 / 8;
const ROUNDS = 3;
const ROWS = 2_000_000;

async function newPage(browser, slowdown = 1) {
  const page = await browser.newPage({ viewport: config.use.viewport });
  page.setDefaultTimeout(120_000);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  return { page, session };
}

async function load(browser) {
  const { page, session } = await newPage(browser, SLOWDOWN);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 150,
    downloadThroughput: BYTES_A_SECOND,
    uploadThroughput: -1,
  });
  await page.goto(site, { waitUntil: "commit" });
  await page.getByRole("button", { name: "Pause" }).waitFor();
  const alive = await page.evaluate(() => performance.now());
  await page.waitForLoadState("networkidle");
  const { painted, files } = await page.evaluate(() => ({
    painted: performance.getEntriesByName("first-contentful-paint")[0].startTime,
    files: performance
      .getEntries()
      .filter((entry) => entry.transferSize > 0)
      .map((entry) => ({ end: entry.responseEnd, kB: entry.transferSize / 1000 })),
  }));
  const total = (files) => files.reduce((sum, { kB }) => sum + kB, 0);
  const seconds = (time) => `after ${(time / 1000).toFixed(1)} s`;
  const early = files.filter(({ end }) => end <= painted);
  report("kB that have come by the first paint", total(early), 40, seconds(painted));
  note("kB in the first load, gzipped", total(files), `alive ${seconds(alive)}`);
  await page.close();
}

// How many frames the browser has in some seconds, and before how many of them the picture changed.
async function countFrames(seconds) {
  let [frames, redrawn, changed] = [0, 0, false];
  new MutationObserver(() => {
    changed = true;
  }).observe(document.querySelector("svg.scene"), {
    subtree: true,
    attributes: true,
    childList: true,
    characterData: true,
  });
  const end = performance.now() + 1000 * seconds;
  while ((await new Promise(requestAnimationFrame)) < end) {
    [frames, redrawn, changed] = [frames + 1, redrawn + changed, false];
  }
  return { frames, redrawn };
}

async function frames(browser) {
  // The start page is watched for one whole round, with the rest at its end.
  for (const [name, fragment, seconds] of [
    ["the playground", "view=playground&play=1", 10],
    ["the start page", "", 19],
  ]) {
    const { page } = await newPage(browser, SLOWDOWN);
    await page.goto(`${site}#${fragment}`);
    await page.getByRole("button", { name: "Pause" }).waitFor();
    const { frames, redrawn } = await page.evaluate(countFrames, seconds);
    const detail = `${Math.round(frames / seconds)} frames a second`;
    reportAtLeast(`% of frames redrawn, ${name}`, (100 * redrawn) / frames, 80, detail);
    await page.close();
  }
}

// The browser tells only of tasks that take more than 50 ms, so that is the least figure.
function watchTasks() {
  window.watch = { longest: 50, start: performance.now() };
  new PerformanceObserver((tasks) => {
    const durations = tasks.getEntries().map(({ duration }) => duration);
    window.watch.longest = Math.max(window.watch.longest, ...durations);
  }).observe({ type: "longtask" });
}

async function timed(page, job) {
  await page.evaluate(watchTasks);
  await job();
  await page.waitForFunction(() => !document.querySelector("progress, [aria-busy=true]"));
  return page.evaluate(() => ({ ...window.watch, whole: performance.now() - window.watch.start }));
}

async function tasks(browser) {
  const rows = Array.from({ length: ROWS }, (_, row) => `${2 * row + 1},s${row}`);
  writeFileSync("target/log.csv", `step,label\n${rows.join("\n")}`);
  writeFileSync("target/wordy.ram", "a: OUTPUT 0 100\nJUMP a");
  const dots = JSON.stringify({ format: 1, process: { pattern: `${".".repeat(6e7)}x` } });
  const link = `#data=${deflateRawSync(dots).toString("base64url")}`;
  const open = (page, path) => page.locator("[type=file]").setInputFiles(path);
  const storing = async (page, act) => {
    const before = page.url();
    await act();
    await page.waitForFunction(
      (old) => /stored=/.test(location.hash) && location.href !== old,
      before,
    );
  };
  const jobs = {
    "opening two million rows": (page) => storing(page, () => open(page, "target/log.csv")),
    "editing them": (page) =>
      storing(page, () => page.getByRole("slider", { name: "Process" }).press("Enter")),
    "a program that prints much": async (page) => {
      await open(page, "target/wordy.ram");
      await page.waitForFunction(() => document.body.textContent.includes("only its first part"));
    },
    "a link to 60 million dots": async (page) => {
      await page.evaluate((link) => location.assign(link), link);
      await page.waitForFunction(() => location.hash.startsWith("#pattern="));
    },
  };
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    let page;
    rounds.push([]);
    for (const [name, job] of Object.entries(jobs)) {
      if (name !== "editing them") {
        await page?.close();
        ({ page } = await newPage(browser));
        await page.goto(`${site}#view=playground`);
        await page.getByRole("slider", { name: "Process" }).waitFor();
      }
      rounds[round].push(await timed(page, () => job(page)));
    }
    await page.close();
  }
  for (const [index, name] of Object.keys(jobs).entries()) {
    const [longest, whole] = ["longest", "whole"].map((key) =>
      median(rounds.map((round) => round[index][key])),
    );
    const detail = `${longest.toFixed(0)} ms of ${whole.toFixed(0)} ms`;
    note(`longest task, % of its job, ${name}`, (100 * longest) / whole, detail);
  }
}

const wanted = process.argv.slice(2);
const server = spawn("node", ["tests/browser/serve.js", PORT, "/", "dist", "gzip"]);
await once(server.stdout, "data");
const browser = await chromium.launch(config.projects[0].use.launchOptions);
try {
  for (const part of [load, frames, tasks]) {
    if (wanted.length === 0 || wanted.includes(part.name)) {
      await part(browser);
    }
  }
} finally {
  await browser.close();
  server.kill();
}
