import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { defineConfig } from "@playwright/test";

const port = Number(process.env.EVENPACE_TEST_PORT ?? 8719);
const base = "/course/evenpace/";
const baseURL = `http://127.0.0.1:${port}${base}`;

const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

// The system's Chromium if there is one, or else the one that Playwright installs.
const chromium = {
  launchOptions: {
    executablePath: onPath("chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  },
};

// This channel drives Firefox as people have it, by WebDriver BiDi, and needs no patched build.
// From 1.65 on, Playwright sends it a command that Firefox 153 lacks, so package.json stays below.
const firefox = {
  browserName: "firefox",
  channel: "moz-firefox",
  launchOptions: {
    executablePath: process.env.EVENPACE_FIREFOX || onPath("firefox-esr") || onPath("firefox"),
    downloadsPath: resolve("test-results/firefox-downloads"),
  },
};

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { baseURL, viewport: { width: 1280, height: 720 } },
  projects: [
    { name: "chromium", use: chromium, testIgnore: "firefox.spec.js" },
    { name: "firefox", use: firefox, grep: /@firefox/ },
  ],
  webServer: { command: `node tests/browser/serve.js ${port} ${base}`, url: baseURL },
});
