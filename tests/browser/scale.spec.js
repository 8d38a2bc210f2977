import { expect, test } from "./app.js";

const shown = (page, axis) =>
  new URLSearchParams(new URL(page.url()).hash.slice(1)).get(axis)?.split("-").map(Number);

test("an example grows to a million solutions, and the scene stays small", async ({
  app,
  page,
}) => {
  await app.open("tick=end");
  await app.button("Settings").click();
  await app.list("Size").selectOption("1048576");
  await expect(app.pattern).toHaveValue("x1048575 .1048576 x");
  await expect(app.region("This run")).toContainText("1,048,576 of 1,048,576");
  await app.inViewMenu(() =>
    expect(app.button("Log axis")).toHaveAttribute("aria-pressed", "true"),
  );
  await expect(page).toHaveURL(/#example=burst&size=1048576&tick=\d+$/);
  expect(await page.locator("svg, svg *").count()).toBeLessThan(1500);
});

test("a long run shows its progress, and a new edit cancels it", async ({ app, page }) => {
  await app.open();
  await app.holdLongWork();
  await app.pattern.fill("x2000000");
  await expect(page.getByRole("progressbar", { name: "Running the scheme" })).toBeVisible();
  await app.pattern.fill("x3");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(app.figures).toContainText("3 solutions");
});

test("playing goes by the clock, as in a hidden tab whose timers have slept", async ({
  app,
  page,
}) => {
  await page.clock.install();
  await app.open("speed=2");
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.button("Play").click();
  await page.clock.fastForward(30_100);
  await expect(app.tick).toHaveValue("61");
});

test("Ctrl and the wheel zoom down to single steps, where drawing works", async ({ app, page }) => {
  await app.open("pattern=x3.999999996x&scheme=queue");
  await page.mouse.move(...(await app.pointAt(500_000_000)));
  await page.mouse.wheel(0, -300);
  await app.inViewMenu(() => expect(app.button("Zoom out")).toBeDisabled());
  await page.mouse.move(...(await app.pointAt(500_000_000)));
  await page.keyboard.down("Control");
  for (let notch = 0; notch < 14; notch++) {
    await page.mouse.wheel(0, -400);
  }
  await page.keyboard.up("Control");
  await expect.poll(() => shown(page, "steps")?.reduce((first, last) => last - first + 1)).toBe(12);
  const [first] = shown(page, "steps");
  const { x, y, width, height } = await app.process.boundingBox();
  await page.mouse.click(x + width / 24, y + height / 2);
  await expect(app.pattern).toHaveValue(`x3 .${first - 4} x .${999_999_999 - first} x`);
});

test("buttons, keys, a drag and the overview move the windows", async ({ app, page }) => {
  await app.open("pattern=x63.64x&scheme=queue");
  const steps = () => shown(page, "steps");
  await app.fromViewMenu("Zoom in");
  await page.keyboard.press("+");
  await expect.poll(steps).toEqual([1, 36]);
  await page.keyboard.press("]");
  await expect.poll(steps).toEqual([19, 54]);
  await app.button("Right along the ticks").click();
  await expect.poll(() => shown(page, "ticks")).toEqual([19, 54]);

  const { x, y, width } = await app.process.boundingBox();
  await page.mouse.move(x + width * 0.75, y + 60);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.25, y + 60, { steps: 4 });
  await page.mouse.up();
  await expect.poll(steps).toEqual([37, 72]);
  await page.getByRole("group", { name: "Overview of the steps" }).locator("svg").click();
  await expect.poll(() => Math.abs(steps()[0] - 55)).toBeLessThanOrEqual(1);

  await app.button("Follow").click();
  await page.keyboard.press("End");
  await expect(app.region("Timeline")).toContainText("halted");
  await expect(app.region("Timeline")).not.toContainText("→");
  await app.button("Fit").click();
  await expect.poll(steps).toBeUndefined();
});

test("hover and focus tell what a mark is, even one that is thinner than a pixel", async ({
  app,
  page,
}) => {
  await app.open("example=million&log-axis=0");
  await expect(app.measures).toContainText("21 simulations");
  await page.mouse.move(...(await app.pointAt(2_097_152)));
  await expect(app.tip).toHaveText(
    /^solution 1,048,576, step 2,097,152 in Z20, output at tick [\d,]+$/,
  );

  await app.open("example=half-budget");
  await app.process.focus();
  for (let solution = 2; solution <= 8; solution++) {
    await page.keyboard.press("ArrowUp");
  }
  await expect(app.tip).toHaveText("solution 8, step 16 in Z3, lost");
  await expect(app.process).toHaveAttribute("aria-valuetext", /^solution 8, step 16/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a pinch zooms, and draws nothing", async ({ app, page }) => {
    await app.open();
    const touch = await page.context().newCDPSession(page);
    const [x, y] = await app.pointAt(40);
    for (const [type, spread] of [
      ["touchStart", 20],
      ["touchMove", 40],
      ["touchMove", 80],
    ]) {
      const touchPoints = [-1, 1].map((side, id) => ({ x: x + side * spread, y, id }));
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect
      .poll(() => shown(page, "steps")?.reduce((first, last) => last - first))
      .toBeLessThan(30);
    await expect(app.pattern).toHaveValue("x31 .32 x");
  });
});
