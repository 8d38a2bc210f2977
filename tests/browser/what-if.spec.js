// The room's questions, asked with mouse, finger and keys.
import { expect, test } from "./app.js";

async function dragEdge(app, from, to) {
  const [[left, y], [right]] = [await app.pointAt(from + 0.5), await app.pointAt(to + 0.5)];
  await app.page.mouse.move(left, y - 24);
  await app.page.mouse.down();
  await app.page.mouse.move(right, y - 24, { steps: 3 });
  await app.page.mouse.up();
}

test("a zone's edge is dragged, a burst is moved, and both stages follow", async ({
  app,
  page,
}) => {
  await app.open("example=burst&beside=queue&tick=31");
  const [upper, lower] = [app.region("Memory"), app.region("Second stage")];
  await expect(upper).toContainText("6 simulations (peak 6) and no solution");
  await expect(lower).toContainText("16 solutions (peak 16) and 1 simulation");
  await expect(app.buffered.first()).toHaveText("16");

  await dragEdge(app, 16, 20);
  await expect(page).toHaveURL(/zones=2,4,8,20,32,64&/);
  await app.button("Pseudocode").click();
  await expect(app.region("Pseudocode")).toContainText("No longer Algorithm 4");
  await dragEdge(app, 20, 40);
  await expect(upper).toContainText("5 simulations");

  await app.fromSettings("Shape the process");
  await app.drag(9);
  await app.drag(9, 13);
  await expect(app.pattern).toHaveValue(".4 x31 .28 x");
  await expect(lower).toContainText("21 solutions (peak 21)");
  await app.button("Back to drawing").click();
  await app.drag(2);
  await expect(app.pattern).toHaveValue(". x .2 x31 .28 x");
});

test("the keys move, split and remove an edge, and shape a stretch", async ({ app, page }) => {
  await app.open();
  await app.button("Settings").click();
  await page.getByRole("slider", { name: "End of zone 3" }).focus();
  for (const key of ["ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(app.field("Zones")).toHaveValue("2,4,8,12,17,32,64");
  await page.keyboard.press("Delete");
  await expect(app.field("Zones")).toHaveValue("2,4,8,17,32,64");
  await app.field("Zones").fill("4,2");
  await expect(app.alert).toContainText("2 follows 4");
  await app.button("Fibonacci").click();
  await expect(app.field("Zones")).toHaveValue("2,4,6,10,16,26,42,68");

  await app.pattern.fill("x2 .3 x");
  await app.process.focus();
  for (const key of ["Shift+Enter", "ArrowRight", "ArrowUp", "ArrowUp", "r", "Escape"]) {
    await page.keyboard.press(key);
  }
  await expect(app.pattern).toHaveValue(".2 x (. x)3 .2 x");
  await expect(app.tick).toHaveValue("0");
});

test("a finger lengthens a silence by its end, and drags an edge", async ({ browser, baseURL }) => {
  const page = await browser.newPage({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });
  await page.goto(`${baseURL}#pattern=x3.4x&zones=2,4,8`);
  await page.getByRole("button", { name: "Settings" }).tap();
  await page.getByRole("button", { name: "Shape the process" }).tap();
  await page.getByRole("button", { name: "Done" }).tap();
  const touch = await page.context().newCDPSession(page);
  const swipe = async (from, to, above = 0) => {
    const box = await page.getByRole("slider", { name: "Process" }).boundingBox();
    const at = (step) => [
      { x: box.x + (box.width * step) / 16, y: box.y + box.height / 2 - above },
    ];
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(from) });
    await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(to) });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await swipe(4, 6, 24);
  await expect(page).toHaveURL(/zones=2,6,8/);
  await swipe(5.5, 5.5);
  await swipe(7.2, 10.2);
  await expect(page).toHaveURL(/pattern=x3\.7x/);
  await page.close();
});

test("a pinned run shows the before, as a stage or as a pale stream", async ({ app, page }) => {
  await app.open("tick=end");
  await app.fromSettings("Pin");
  await app.pattern.fill("x16 .16 x");
  await expect(app.region("Second stage")).toContainText(/waits 19.*Pinned: Geometric/);
  await page.getByRole("checkbox", { name: "As a pale stream" }).check();
  await expect(app.region("Output stream")).toContainText("Geometric waits 19");
});

test("the worst process is found, or the search is cancelled for good", async ({ app, page }) => {
  await app.open("pattern=x3.4x");
  await app.fromSettings("Find the worst");
  await app.field("Solutions, at most").fill("8");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toContainText(
    "is 14, against a bound of 16. The search was exhaustive",
  );
  const found = await app.pattern.inputValue();

  await app.fromSettings("Find the worst");
  await app.field("Solutions, at most").fill("200");
  await app.button("Search").click();
  await app.button("Cancel").dblclick();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(app.pattern).toHaveValue(found);
});

test("the panel of settings leaves the lanes as high as they were", async ({ app }) => {
  await app.open();
  const height = async () => Math.round((await app.region("Timeline").boundingBox()).height);
  const before = await height();
  await app.button("Settings").click();
  await expect(app.region("What if")).toBeVisible();
  expect(await height()).toBe(before);
});
