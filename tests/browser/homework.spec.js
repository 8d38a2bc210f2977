import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";

async function download(app, name) {
  const started = app.page.waitForEvent("download");
  await app.button(name).click();
  return readFileSync(await (await started).path(), "utf8");
}

test("the trace follows the run, and downloads filled in or blank", async ({ app, page }) => {
  await app.open("pattern=x3.4x&retire=1");
  await app.fromViewMenu("Trace");
  const rows = app.region("Trace").locator("tbody tr");
  await expect(rows).toHaveCount(6);
  await rows.nth(1).click();
  await expect(app.tick).toHaveValue("7");
  await expect(rows.and(page.locator("[aria-current]")).getByRole("cell")).toHaveText([
    "2",
    "1",
    "3",
    "7",
    "4",
    "3",
    "0",
    "3",
  ]);
  expect(await download(app, "CSV")).toContain("\n2,1,3,7,4,3,0,3\n");
  await page.getByRole("checkbox", { name: "Blank" }).check();
  await expect(rows.nth(1)).toHaveText("2");
  expect(await download(app, "LaTeX")).toContain("\n2 &  &  &");
});

test("a long trace is shown around the tick", async ({ app, page }) => {
  await app.open("pattern=x999&scheme=direct&trace=1&tick=601");
  const rows = app.region("Trace").locator("tbody tr");
  await expect(rows.first().getByRole("cell").first()).toHaveText("601");
  await page.keyboard.press("ArrowLeft");
  await expect(rows.first().getByRole("cell").first()).toHaveText("401");
  await expect(rows.last()).toBeInViewport();
});

test("an exercise hides what lies ahead until the end", async ({ app, page }) => {
  await app.open("example=half-budget&exercise=1&tick=10");
  await expect(page.getByRole("main")).not.toContainText(
    /whole run|Guarantee|lost\b.*twice|unpaid|stops short|of 39/,
  );
  await expect(app.button("Compare")).toHaveCount(0);
  await app.fromViewMenu("Trace");
  await expect(app.region("Trace").locator("tbody tr")).toHaveCount(6);
  expect(await download(app, "CSV")).toContain("\n1,,,,");
  await app.fromViewMenu("Trace");
  await page.keyboard.press("End");
  await expect(app.findings).toContainText("Solution 8 is lost.");
});

test("an exercise in the fog does not tell whether a solution is to come", async ({
  app,
  page,
}) => {
  await app.open("example=unregularized&fog=1&exercise=1&chart=none&tick=50");
  await expect(page.getByRole("main")).not.toContainText(/\b(32|33|64)\b|of 32|32 sol/);
  await expect(app.pattern).toHaveValue("");
  await page.keyboard.press("End");
  await expect(app.measures).toContainText("Longest wait 33");
});

test("a blank trace and its key have different names", async ({ app, page }) => {
  await app.open("pattern=x3.4x&trace=1");
  expect((await app.download("CSV")).name).toBe("trace.csv");
  await page.getByRole("checkbox", { name: "Blank" }).check();
  expect((await app.download("CSV")).name).toBe("trace-blank.csv");
});
