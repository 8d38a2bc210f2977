// Phones, a low screen and a page zoomed far in, and a layout that holds still.
import { expect, test } from "./app.js";

const TRANSPORT = ["Reset", "Step back", "Play", "Step", "Next turn", "Next output"];

// Wholly on the screen, and not under the transport.
async function expectInSight(page, part) {
  await expect(part).toBeInViewport({ ratio: 0.99 });
  // While the run plays, a part may be drawn anew as it is measured.
  await expect(async () => {
    const [own, bar] = [await part.boundingBox(), await page.locator(".transport").boundingBox()];
    expect(own.y + own.height <= bar.y || own.x + own.width <= bar.x).toBe(true);
  }).toPass({ timeout: 15_000 });
}

for (const [width, height] of [
  [360, 640],
  [390, 720],
  [800, 340],
]) {
  test(`at ${width}×${height}, the whole stage and Play are in sight`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open();
    await app.button("Play").click();
    await expect(app.button("Pause")).toBeInViewport({ ratio: 1 });
    await expectInSight(page, app.process);
    await expectInSight(page, app.region("Output stream"));
    for (let lane = 0; lane < 6; lane++) {
      await expectInSight(page, app.region("Timeline").getByText(`M[${lane}]`));
    }
  });
}

// The second is a screen of 1280×720 at 400% zoom.
for (const [width, height] of [
  [1024, 600],
  [320, 180],
]) {
  test(`at ${width}×${height}, the transport is whole and leaves room`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open();
    for (const control of [
      ...TRANSPORT.map((name) => app.button(name)),
      app.tick,
      app.list("Speed"),
    ]) {
      await expect(control).toBeInViewport({ ratio: 1 });
    }
    expect((await page.locator(".controls").boundingBox()).y).toBeGreaterThan(0.6 * height);
  });
}

for (const [width, height] of [
  [1280, 720],
  [360, 640],
]) {
  test(`at ${width}×${height}, nothing moves under the pointer`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open("example=million");
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    const slider = await app.tick.boundingBox();
    await page.keyboard.press("End");
    await expect(app.tick).not.toHaveValue("0");
    expect(await app.tick.boundingBox()).toEqual(slider);

    await app.openFile("a rather long name for a log.csv", "note\nstep,label,other\n1,a,x\n9,b,y");
    await expect(app.list("Read as")).toBeVisible();
    const place = async () => Object.values(await app.process.boundingBox()).map(Math.round);
    const row = await place();
    await app.drag(3, 5);
    await expect(app.list("Read as")).toBeHidden();
    expect(await place()).toEqual(row);
  });
}

test("the slider of ticks is long enough to aim with at any width", async ({ app, page }) => {
  await app.open();
  for (const width of [360, 600, 700, 800, 899, 900, 1024]) {
    await page.setViewportSize({ width, height: 700 });
    expect((await app.tick.boundingBox()).width, `${width}`).toBeGreaterThan(120);
  }
});

test.describe("a finger", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("changes a setting in the panel", async ({ app }) => {
    await app.open();
    await app.list("Scheme").selectOption("queue");
    await app.button("Settings").tap();
    await app.field("Delay bound").fill("none");
    await expect(app.alert).toBeInViewport({ ratio: 1 });
    await app.button("Done").tap();
    await expect(app.field("Delay bound")).toBeHidden();
    await expect(app.region("Buffer")).toBeVisible();
  });

  test("draws a single step", async ({ app, page }) => {
    await app.open();
    await app.button("Draw").tap();
    await app.button("One step to the right").tap();
    await app.button("Erase step 2").tap();
    await expect(page).toHaveURL(/pattern=x\.x29\.32x/);
    await expect(app.button("Mark step 2")).toBeVisible();
  });

  test("reads a lesson under its figure", async ({ app, page }) => {
    await app.open("lesson=3&step=zones");
    await expectInSight(page, app.region("Output stream"));
    await expectInSight(page, app.region("Lesson").getByRole("heading"));
    await app.region("Lesson").locator(".names").first().tap();
    await expect(app.region("Highlight")).toBeVisible();
  });

  test("finds Clear where it was, once it is pressed", async ({ app }) => {
    await app.open();
    await app.button("Clear").evaluate((button) => button.scrollIntoView({ block: "center" }));
    const before = await app.button("Clear").boundingBox();
    await app.button("Clear").tap();
    await expect(app.pattern).toHaveValue("");
    expect(await app.button("Clear").boundingBox()).toEqual(before);
  });

  test("inspects a lane", async ({ app, page }) => {
    await app.open("tick=40");
    const name = await app.region("Timeline").getByText("M[3]").boundingBox();
    await page.touchscreen.tap(300, name.y + name.height / 2);
    await expect(app.tip).toContainText(/M\[3\] stands at step \d+.*steps 9 to\s*16/);
    await app.narration.tap();
    await expect(app.tip).toHaveCount(0);
  });
});
