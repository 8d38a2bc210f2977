// Each problem's picture is edited as a user would, and the new delay is read off the timeline.
import { expect, test } from "./app.js";

const delayOf = (page) => page.locator(".stage .figures b").first();
const handle = (page, name) => page.getByRole("button", { name });

// A point of an element, by shares of its width and height.
async function pointOf(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await element.boundingBox();
  return [x + across * width, y + down * height];
}

async function drag(page, [x, y], [across, down]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + across, y + down, { steps: 4 });
  await page.mouse.up();
}

// The first rectangle of the example has 12 points a side.
const pitchOf = async (page) => (await page.locator(".handle").first().boundingBox()).width / 12;

test("the rectangles are moved, resized and undone @firefox", async ({ app, page }) => {
  await app.open();
  await app.button("Programs").click();
  await app.list("Kind of program").selectOption("Problem");
  await expect(app.region("Solutions")).toBeVisible();
  await expect(delayOf(page)).toHaveText("121");
  await drag(page, await pointOf(handle(page, /^Rectangle 2/)), [0, 2 * (await pitchOf(page))]);
  await expect(delayOf(page)).toHaveText("97");
  await drag(page, await pointOf(handle(page, /^Corner of rectangle 1/)), [
    0,
    -3 * (await pitchOf(page)),
  ]);
  await expect(delayOf(page)).toHaveText("61");
  await handle(page, /^Rectangle 2/).press("ArrowUp");
  await expect(delayOf(page)).toHaveText("73");
  await expect(handle(page, /^Rectangle 2, at 0,3/)).toBeFocused();
  for (const delay of ["61", "97", "121"]) {
    await app.button("Undo").click();
    await expect(delayOf(page)).toHaveText(delay);
  }
});

test("the knapsack's capacity and weights are dragged and nudged", async ({ app, page }) => {
  await app.open("example=knapsack");
  const capacity = page.getByRole("slider", { name: "Capacity" });
  await drag(page, await pointOf(capacity), [0, -250]);
  await expect(delayOf(page)).toHaveText("1");
  await app.button("Undo").click();
  await page.getByRole("slider", { name: "Weight of item 11" }).press("Shift+ArrowUp");
  await app.button("Edit").click();
  await expect(app.field("Program")).toHaveValue("knapsack 43\n1 1 2 2 3 4 5 9 16 20 34\n");
  await app.field("Program").fill("knapsack 4\n1 4 4");
  await expect(delayOf(page)).toHaveText("2");
});

test("a wall across the dead end's door takes the long wait away", async ({ app, page }) => {
  await app.open("example=maze");
  const walls = handle(page, /^Walls/);
  await page.mouse.click(...(await pointOf(walls, 0.05, 2.5 / 6)));
  await expect(delayOf(page)).toHaveText("14");
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) {
    await walls.press(key);
  }
  await expect(delayOf(page)).toHaveText("1,152");
});

test("the queens grow by a button and by the size, and survive a reload", async ({ app, page }) => {
  await app.open("example=queens");
  await app.button("Settings").click();
  await app.list("Size").selectOption("5 queens");
  await expect(app.region("Solutions")).toContainText("of 10");
  await app.button("One queen fewer").click();
  await expect(delayOf(page)).toHaveText("26");
  await expect(page).toHaveURL(/#data=/);
  await page.reload();
  await expect(delayOf(page)).toHaveText("26");
});

test("a solution that is pointed at is marked in the picture and on the stage", async ({
  app,
  page,
}) => {
  await app.open("example=rectangles&tick=end");
  const marks = (region) => app.region(region).locator('[stroke="var(--ink)"][stroke-width="2.5"]');
  await page.mouse.move(...(await pointOf(page.locator(".handle").first(), 2.5 / 12, 0.5 / 12)));
  await expect(app.tip).toContainText("solution 3 (2,0), step 3");
  const rings = await app.region("Pointed at").locator("path").getAttribute("d");
  expect(rings.match(/M/g)).toHaveLength(3);
  await page.mouse.move(0, 0);
  await expect(marks("Solutions")).toHaveCount(0);
  await page.mouse.move(...(await app.pointAt(40)));
  await expect(marks("Solutions")).toHaveCount(1);
});

test("as found stands beside regularized, and both export", async ({ app }) => {
  await app.open("example=rectangles&tick=250");
  await app.button("Beside “as found”").click();
  await expect(app.region("Solutions")).toContainText(/As found.*wait 106.*Regularized.*wait 6/);
  await app.fromFileMenu("Export");
  await app.list("Figure").selectOption("The problem's picture");
  expect((await app.download("SVG")).bytes.toString()).toContain("As found");
});

test("an open maze with too many paths is cut, and can be edited meanwhile", async ({
  app,
  page,
}) => {
  await app.open("example=open-maze");
  await app.button("Settings").click();
  await app.list("Size").selectOption("Side 8");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.button("Undo").click();
  await expect(delayOf(page)).toHaveText("28");
  await app.button("Redo").click();
  await expect(app.page.getByRole("note")).toContainText("Cut short", { timeout: 90_000 });
});

test("the lesson's maze can be dug until the scheme wins", async ({ app, page }) => {
  await app.open("lesson=problems&step=maze");
  await app.button("Check").click();
  await expect(app.region("Lesson")).toContainText("Not yet");
  const walls = handle(page, /^Walls/);
  const { width } = await walls.boundingBox();
  await page.mouse.click(...(await pointOf(walls, 0.05, 2.5 / 6)));
  for (const row of [3, 4, 5]) {
    await drag(page, await pointOf(walls, 0.05, (row + 0.5) / 6), [0.5 * width, 0]);
  }
  await app.button("Check").click();
  await expect(app.region("Lesson")).toContainText("Right");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger drags a rectangle downwards", async ({ app, page }) => {
    await app.open("example=rectangles");
    const [[x, y], pitch] = [await pointOf(handle(page, /^Rectangle 2/)), await pitchOf(page)];
    const touch = await page.context().newCDPSession(page);
    for (const [type, rows] of [
      ["touchStart", 0],
      ["touchMove", 1],
      ["touchMove", 3],
    ]) {
      await touch.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [{ x, y: y + rows * pitch }],
      });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(delayOf(page)).toHaveText("85");
  });

  test("a finger raises a weight, and the page does not scroll", async ({ app, page }) => {
    await app.open("example=knapsack");
    const weight = page.getByRole("slider", { name: "Weight of item 8" });
    const [x, y] = await pointOf(weight);
    const touch = await page.context().newCDPSession(page);
    for (let moved = 0; moved <= 40; moved += 4) {
      await touch.send("Input.dispatchTouchEvent", {
        type: moved === 0 ? "touchStart" : "touchMove",
        touchPoints: [{ x, y: y - moved }],
      });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    expect(Number(await weight.getAttribute("aria-valuenow"))).toBeGreaterThan(9);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});
