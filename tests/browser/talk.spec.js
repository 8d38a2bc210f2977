// Giving a talk: what is on the slide besides its text, and what the lecturer has at hand.
import { expect, test } from "./app.js";

test.use({ viewport: { width: 1024, height: 768 } });

const DIAL = "lesson=lecture&step=20&present=1";

test("a dial is turned by mouse and keys, and the clicker goes on", async ({ app, page }) => {
  await app.open(DIAL);
  const dial = page.getByRole("slider", { name: "Budget" });
  await expect(app.region("Lesson")).toContainText("Solutions lost: 1. Longest wait: 7.");
  const { width, height } = await dial.boundingBox();
  await dial.click({ position: { x: width - 2, y: height / 2 } });
  await expect(app.region("Lesson")).toContainText("Solutions lost: 0. Longest wait: 25.");
  await page.keyboard.press("<");
  await expect(dial).toHaveValue("7");
  await dial.press("ArrowDown");
  await expect(dial).toHaveValue("6");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveTitle(/^The race/);
});

test("b works whatever has the focus", async ({ app, page }) => {
  const black = app.button("Bring the picture back");
  await app.open(DIAL);
  for (const focus of [
    () => page.getByRole("slider", { name: "Budget" }).focus(),
    () => app.list("Speed").focus(),
    () => app.button("Leave").press("?"),
  ]) {
    await focus();
    await page.keyboard.press("b");
    await expect(black).toBeVisible();
    await expect(page.getByRole("dialog")).toBeHidden();
    await page.keyboard.press("b");
    await expect(black).toBeHidden();
  }
  await app.open("present=1&panels=toolbar");
  await app.pattern.press("b");
  await expect(app.pattern).toHaveValue(/b/);
  await expect(black).toBeHidden();
});

test("notes are opened before the talk, and outlast a reload", async ({ app, page }) => {
  await app.open("lesson=lecture&step=9");
  const opened = page.waitForEvent("popup");
  await app.button("Notes").click();
  const window = await opened;
  const notes = window.getByRole("region", { name: "Notes" });
  await expect(notes).toContainText("F5 starts the talk.");
  await window.reload();
  await expect(notes).toContainText("A simulation that lags behind");
  await expect(window.getByRole("main")).toHaveCSS("flex-direction", "row");
  await window.keyboard.press("F5");
  await expect(app.button("Leave")).toBeVisible();
  await window.keyboard.press("ArrowRight");
  await expect(notes).toContainText("The next click goes on by one turn.");

  await app.button("Notes").click();
  expect(page.context().pages()).toHaveLength(2);
  await window.close();
  await page.keyboard.press("n");
  const again = page.waitForEvent("popup");
  await app.button("Notes").click();
  await expect((await again).getByRole("main")).toContainText("Take a vote");
});

test("the bars hide until the pointer moves or the focus enters them", async ({ app, page }) => {
  await app.open("lesson=lecture&step=10&present=1");
  const [header, controls] = [page.getByRole("banner"), page.locator(".controls")];
  const stage = await app.region("Timeline").boundingBox();
  await page.keyboard.press("PageUp");
  await page.keyboard.press("PageDown");
  for (const bar of [header, controls]) await expect(bar).toHaveCSS("opacity", "0");
  await page.mouse.move(500, 60);
  for (const bar of [header, controls]) await expect(bar).toHaveCSS("opacity", "1");
  expect(await app.region("Timeline").boundingBox()).toEqual(stage);
  await app.button("Leave").focus();
  await expect(controls).toHaveCSS("opacity", "0");
  await expect(header).toHaveCSS("opacity", "1");
});
