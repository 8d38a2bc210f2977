// A large file is read in a Worker, or else in place.
import { pathToFileURL } from "node:url";
import { expect, test } from "./app.js";

function table(count) {
  const rows = Array.from({ length: count }, (_, row) => `${2 * row + 1},s${row},${row % 3}`);
  return `step,label,size\n${rows.join("\n")}`;
}

// Keeps each request from its Worker until `release` is called in the page.
function holdWorkers() {
  const { postMessage } = Worker.prototype;
  const released = new Promise((resolve) => {
    window.release = resolve;
  });
  Worker.prototype.postMessage = function (...message) {
    released.then(() => postMessage.apply(this, message));
  };
}

test("the page answers while two million rows are read", async ({ app, page }) => {
  await page.addInitScript(holdWorkers);
  await app.open();
  await app.openFile("log.csv", table(2_000_000));
  await expect(page.getByRole("progressbar", { name: "Reading" })).toBeVisible();
  await app.button("Step").click();
  await expect(app.tick).toHaveValue("1");
  await page.evaluate(() => window.release());
  await expect(page.getByText("2,000,000 solutions in 3,999,999 steps.")).toBeVisible({
    timeout: 90_000,
  });
  await expect(page).toHaveURL(/#stored=/, { timeout: 60_000 });
});

test("Cancel ends the Worker, and leaves the earlier work", async ({ app, page }) => {
  await page.addInitScript(holdWorkers);
  await app.open("pattern=x3");
  await app.openFile("log.csv", table(50_000));
  await expect.poll(() => page.workers().length).toBe(1);
  await app.button("Cancel").click();
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(app.pattern).toHaveValue("x3");
});

test("a fault in a large file comes back with its line and its first rows @firefox", async ({
  app,
}) => {
  await app.open();
  await app.openFile("log.csv", `${table(50_000)}\n0.5,late`);
  await expect(app.alert).toContainText("log.csv: line 50002: 0.5 is not a whole step");
  await expect(app.region("First rows")).toContainText("s2");
});

test("a large scenario keeps its scheme and settings, from the single file too", async ({
  app,
  page,
}) => {
  await page.goto(`${pathToFileURL("dist/evenpace.html")}#view=playground`);
  const process = { pattern: "(x.)40000", labels: Array(40_000).fill("é") };
  const scenario = { format: 1, scheme: "queue", settings: { delay_bound: 7 }, process };
  const started = page.waitForEvent("worker");
  await page.evaluate(() => {
    new MutationObserver(() => {
      window.wasInPlace ||= document.body.textContent.includes("will not answer");
    }).observe(document.body, { childList: true, subtree: true });
  });
  await app.openFile("a.json", JSON.stringify(scenario));
  await started;
  await expect(page).toHaveURL(/#data=.*&scheme=queue&delay-bound=7$/);
  await expect(app.pattern).toHaveValue("(x.)40000");
  expect(await page.evaluate(() => window.wasInPlace)).toBe(false);
});

test("without a Worker, a file is read in place behind a notice", async ({ app, page }) => {
  await page.addInitScript(() => {
    window.Worker = undefined;
    window.notices = [];
    new MutationObserver(() => {
      window.notices.push(document.querySelector(".notice")?.textContent);
    }).observe(document, { childList: true, subtree: true });
  });
  await app.open();
  await app.openFile("log.csv", table(50_000));
  await expect(page.getByText("50,000 solutions in 99,999 steps.")).toBeVisible();
  expect(await page.evaluate(() => window.notices)).toContain(
    "Reading… The page will not answer until that is done.",
  );
});
