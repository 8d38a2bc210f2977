// These expect errors in the console, so they do without the fixture that forbids them.
import { expect, test } from "@playwright/test";

const STATE = "#pattern=x3.4x&scheme=queue&tick=3";

async function recovers(page) {
  await page.getByRole("link", { name: "Open the same state again" }).click();
  await expect(page.getByRole("textbox", { name: "Pattern" })).toHaveValue("x3.4x");
  await expect(page.getByRole("slider", { name: "Tick" })).toHaveValue("3");
}

test("a page whose wasm does not load says so, and offers the same state", async ({ page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 503 }));
  await page.goto(`./${STATE}`);
  await expect(page.getByRole("alert")).toContainText("Evenpace could not start");
  await page.unroute("**/*.wasm");
  await recovers(page);
});

test("a page that panics says so, and offers the same state", async ({ page }) => {
  await page.goto(`./${STATE}`);
  await expect(page.getByRole("button", { name: "Help" })).toBeVisible();
  await page.getByRole("combobox", { name: "Speed" }).selectOption("1 tick in 4 s");
  // Yew panics if the browser refuses it an element.
  await page.evaluate(() => {
    const create = document.createElement.bind(document);
    document.createElement = (tag) => create(tag === "dialog" ? "<" : tag);
  });
  await page.keyboard.press("?");
  await expect(page.getByRole("alert")).toContainText("Evenpace has stopped");
  const later = [];
  page.on("pageerror", (error) => later.push(error.message));
  for (const key of ["Space", "ArrowRight", "?"]) {
    await page.keyboard.press(key);
  }
  await page.mouse.click(5, 5);
  await page.setViewportSize({ width: 1000, height: 600 });
  await page.evaluate(() => new Promise((done) => setTimeout(done, 200)));
  expect(later).toEqual([]);
  await recovers(page);
});

test("a browser that is too old says so", async ({ page }) => {
  await page.addInitScript(() => {
    CSS.supports = () => false;
  });
  await page.goto(`./${STATE}`);
  await expect(page.getByRole("alert")).toContainText("too old for Evenpace, which needs Chrome");
});
