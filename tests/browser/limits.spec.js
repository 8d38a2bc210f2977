import { expect, test } from "./app.js";

const slider = (page, name) => page.getByRole("slider", { name });

test("the adversary outwaits a student, and shows two processes @firefox", async ({
  app,
  page,
}) => {
  await app.open();
  await app.button("Limits").click();
  await slider(page, "Burst s").fill("3");
  for (const move of ["Spend one", "Wait 5 ticks", "Spend one", "Double the time"]) {
    await app.button(move).click();
  }
  await expect(app.narration).toContainText("Tick 16, with 1 solution saved");
  await app.button("Spend one").click();
  await expect(app.narration).toContainText("step 1,000,000. The longest wait is 3.999 times");
  await expect(app.region("Two processes")).toContainText("It could have been t = 17");
  await expect(page).toHaveURL(/spent=1,7,16/);
  await page.reload();
  await expect(app.region("Two processes")).toContainText("the same through tick 16");
  await app.button("Start again").click();
  await expect(app.narration).toContainText("Tick 1,");
});

test("a built-in scheme plays with fixed bounds, and each point opens its run", async ({
  app,
  page,
}) => {
  await app.open("view=limits");
  await app.list("Player").selectOption("geometric");
  await slider(page, "Its guess").fill("7");
  await expect(app.narration).toContainText("the last solution is lost");
  await app.list("Player").selectOption("adaptive-queue");
  await page.getByRole("link", { name: "t = 1,000,000: ratio 20.997" }).click();
  await expect(app.pattern).toHaveValue("x20.999979x");
  await expect(app.measures).toContainText("999,857");
  await page.goBack();
  await expect(app.narration).toContainText("20.997");
});

test("the log power starves the queue at 1, and the keys move its slider", async ({
  app,
  page,
}) => {
  await app.open("view=limits&exhibit=starvation");
  await expect(app.narration).toContainText("misses 1 beat");
  await slider(page, "Log power P").press("ArrowRight");
  await expect(app.narration).toContainText("= 1.01, the queue starts with a beat of 2,427");
  await app.fromFileMenu("Export");
  expect((await app.download("SVG")).bytes.toString()).toContain("First beat");
});

test("three ways out fail to keep the order, and two endings share a footprint", async ({
  app,
  page,
}) => {
  await app.open("view=limits&exhibit=order");
  await slider(page, "Delay D").fill("2");
  await slider(page, "Space W").fill("2");
  await expect(app.region("Three ways out")).toContainText("60 at once, then 6");
  await page.getByRole("link", { name: "Bounded queue: misses 6 beats" }).press("Enter");
  await expect(app.findings).toContainText("6 beats are missed");
  await app.button("Limits").click();
  await app.button("The counting argument").click();
  const values = page.getByRole("group", { name: "Two endings" }).getByRole("button");
  const agree = async () =>
    new Set((await values.last().locator("b").allTextContents()).map(Number)).size === 1;
  await expect(values).toHaveCount(6);
  expect(await agree()).toBe(false);
  await values.last().click();
  await expect.poll(agree).toBe(true);
  await expect(app.narration).toContainText("see 2 of 6 values");
});

test("Break it loads a counterexample, or says what it tried, and can be cancelled", async ({
  app,
  page,
}) => {
  await app.open("delay-bound=3&budget=4");
  await app.fromSettings("Break it");
  await expect(app.findings).toContainText("is lost");
  await expect(page.getByText(/shrunk to \d solutions/)).toBeVisible();
  await app.open();
  await app.fromSettings("Break it");
  await expect(page.getByText("which is no proof")).toBeVisible({ timeout: 60_000 });

  await app.open();
  await app.holdLongWork();
  await app.fromSettings("Break it");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.button("Cancel").click();
  await expect(page.getByRole("progressbar")).toBeHidden();
});

test("an unsafe setting is never green, and its verdict offers Break it", async ({ app }) => {
  await app.open("budget=2");
  await expect(app.findings).toContainText("This process merely survives.");
  await expect(app.measures).not.toContainText(/Guarantee holds|promised/);
  await expect(app.button("Break it")).toHaveCount(1);
  await app.findings.getByRole("button", { name: "Break it" }).click();
  await expect(app.measures).toContainText("Guarantee breaks");
});
