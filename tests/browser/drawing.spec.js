import { expect, test } from "./app.js";

test("a process drawn with the mouse plays to the right outputs @firefox", async ({ app }) => {
  await app.open("pattern=");
  await app.drag(1, 6);
  await app.drag(9);
  await app.drag(16);
  await expect(app.pattern).toHaveValue("x6 .2 x .6 x");

  await app.list("Speed").selectOption("64 ticks/s");
  await app.button("Play").click();
  await expect(app.tick).toHaveValue("76");
  await expect(app.outputs).toHaveText(["3", "5", "7", "6", "8", "4", "1", "2"]);
  await expect(app.measures).toContainText("Guarantee holds");
  await expect(app.button("Play")).toBeVisible();
});

test("a stroke that starts on a solution erases, and can be undone @firefox", async ({
  app,
  page,
}) => {
  await app.open();
  await app.drag(20, 11);
  await expect(app.pattern).toHaveValue("x10 .10 x11 .32 x");
  await expect(app.figures).toContainText("22 solutions");
  await app.button("Undo").click();
  await expect(app.pattern).toHaveValue("x31 .32 x");
  await expect(app.list("Example")).toHaveValue("burst");
  await page.keyboard.press("Control+Shift+Z");
  await expect(app.pattern).toHaveValue("x10 .10 x11 .32 x");
});

test("the keys draw while the process row has the focus", async ({ app, page }) => {
  await app.open("pattern=x");
  await app.process.focus();
  for (const key of [
    "ArrowRight",
    "ArrowRight",
    "Enter",
    "Shift+ArrowRight",
    "Enter",
    "Home",
    "Enter",
  ]) {
    await page.keyboard.press(key);
  }
  await expect(app.pattern).toHaveValue(".2 x .9 x");
  await expect(app.tick).toHaveValue("0");
});

test("a mistyped pattern names its position and leaves the run", async ({ app }) => {
  await app.open("tick=19");
  await app.pattern.fill("x31 .32 y");
  await expect(app.alert).toContainText('position 9: "y"');
  await expect(app.outputs).toHaveText(["3"]);
  await app.pattern.fill("x3000000");
  await expect(app.alert).toContainText("3,000,000 solutions; the limit is 2,000,000");
  await app.pattern.fill("");
  await expect(app.alert).toHaveCount(0);
  await expect(app.figures).toContainText("0 solutions");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger taps and drags", async ({ app, page }) => {
    await app.open("pattern=x");
    await page.touchscreen.tap(...(await app.pointAt(3)));
    await expect(app.pattern).toHaveValue("x . x");

    const touch = await page.context().newCDPSession(page);
    for (const [type, step] of [
      ["touchStart", 6],
      ["touchMove", 8],
      ["touchMove", 11],
    ]) {
      const [x, y] = await app.pointAt(step);
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(app.pattern).toHaveValue("x . x .2 x6");
  });

  test("a finger draws along the top of the row, and takes no unseen edge", async ({
    app,
    page,
  }) => {
    const touch = await page.context().newCDPSession(page);
    for (const below of [-10, 1]) {
      await app.open("pattern=x3.4x");
      const y = (await app.process.boundingBox()).y + below;
      for (const [type, step] of [
        ["touchStart", 4.3],
        ["touchMove", 6],
        ["touchMove", 7],
      ]) {
        const [x] = await app.pointAt(step);
        await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
      }
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await app.button("Step").tap();
      await expect(page).toHaveURL(/tick=1/);
      await expect(page).not.toHaveURL(/zones=/);
    }
    await expect(app.pattern).toHaveValue("x8");
  });
});
