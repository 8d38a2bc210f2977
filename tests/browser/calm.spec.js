// The first screens: how much they show, and where the rest is folded.
import { expect, test } from "./app.js";

const controlsOn = (page) =>
  page.locator("a[href], button, select, input").filter({ visible: true });
const waitsOn = (app) => app.region("As found").getByText(/^has waited \d+$/);

test("the bare address plays the problem, with its gain and its price", async ({ app, page }) => {
  await app.open("");
  await expect(page.getByRole("heading", { name: "Geometric regularization" })).toBeVisible();
  await expect(page.getByRole("main")).toContainText(/from 65 steps to 13.*258 steps in all/);
  await expect(waitsOn(app).first()).toHaveText(/ [2-6]\d$/, { timeout: 30_000 });
  await app.button("Pause").click();
  await expect(app.button("Play")).toBeVisible();
  expect(page.url()).toMatch(/\/#?$/);
  await app.button("Open the playground").click();
  await expect(app.pattern).toHaveValue("x63 .64 x");
  await expect(app.measures).toContainText("Longest wait 23 was 65");
  await page.goBack();
  await expect(app.button("Pause")).toBeVisible();
});

test("with reduced motion it stands still, in the long wait", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open("");
  await expect(app.button("Play")).toBeVisible();
  await expect(waitsOn(app).first()).toHaveText("has waited 57");
});

test("with both its offers, it has few controls and is whole on a phone", async ({ app, page }) => {
  await app.open();
  await app.pattern.fill("x2 .5 x");
  await app.button("Lessons").click();
  await page.getByRole("link", { name: "Begin" }).click();
  await expect(app.region("Lesson")).toBeVisible();
  await page.evaluate(() => sessionStorage.clear());
  await page.setViewportSize({ width: 360, height: 640 });
  await app.open("");
  await expect(page.getByRole("link", { name: /^Continue/ })).toBeVisible();
  expect(await controlsOn(page).count()).toBeLessThanOrEqual(12);
  const { scrollWidth, scrollHeight } = await page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return { scrollWidth, scrollHeight };
  });
  expect([scrollWidth, scrollHeight]).toEqual([360, 640]);
  await page.getByRole("link", { name: "Open your last work" }).click();
  await expect(page).toHaveURL(/pattern=x2\.5x/);
});

test("the playground shows at most 24 controls, and six examples first", async ({ app, page }) => {
  await app.open();
  await expect(app.list("Example").locator("optgroup").first().locator("option")).toHaveCount(6);
  expect(await controlsOn(page).count()).toBeLessThanOrEqual(24);
  for (const example of ["burst", "queue", "proof", "million"]) {
    await app.list("Example").selectOption(example);
    await expect(app.button("Settings")).toHaveText("Settings");
  }
  await app.button("Settings").click();
  await app.field("Budget").fill("9");
  await expect(app.button("Settings")).toHaveText("Settings1");
  await app.button("Clear").click();
  await expect(app.pattern).toHaveValue("");
});

test("the playground opens on at most 100 words", async ({ app, page }) => {
  await app.open("");
  await app.button("Open the playground").click();
  await expect(app.process).toBeVisible();
  await page
    .locator("option:not(:checked), .unseen")
    .evaluateAll((all) => all.map((unseen) => unseen.remove()));
  const text = await page.locator("body").innerText();
  expect(text.match(/\S*\p{L}\S*/gu).length).toBeLessThanOrEqual(100);
});

test("a menu closes on Escape and on a click elsewhere", async ({ app, page }) => {
  await app.open();
  await app.button("View").press("Enter");
  await app.button("Fog").press("Enter");
  await page.keyboard.press("Escape");
  await expect(app.button("View")).toBeFocused();
  await expect(app.button("Fog")).toBeHidden();
  await app.button("File").click();
  await expect(app.button("Share")).toBeVisible();
  await app.narration.click();
  await expect(app.button("Share")).toBeHidden();
});

test("a word of the stage is explained to the pointer and to the keys", async ({ app, page }) => {
  await app.open("tick=9");
  const words = page.getByRole("group", { name: /^Words of the stage/ }).getByRole("img");
  for (const word of ["zone", "simulation", "budget", "step", "tick"]) {
    await words.and(page.getByLabel(new RegExp(`^(A|The) ${word} is`))).hover();
    await expect(app.tip).toContainText(`${word} is`);
  }
  await page.mouse.move(0, 0);
  await app.process.focus();
  await page.keyboard.press("Tab");
  await expect(app.tip).toContainText("A zone is");
  for (let word = 0; word < 5; word++) await page.keyboard.press("ArrowRight");
  await expect(app.tip).toContainText("as found");
  await expect(app.tick).toHaveValue("9");
});

test("a screen half as large again gives the stage more room for its type", async ({
  app,
  page,
}) => {
  await app.open();
  const room = async () =>
    Number((await page.locator(".stage .scene").getAttribute("viewBox")).split(" ")[2]);
  const before = await room();
  await page.setViewportSize({ width: 1920, height: 1080 });
  await expect.poll(room).toBeGreaterThan(1.2 * before);
});
