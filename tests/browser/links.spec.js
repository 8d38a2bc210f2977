import { expect, test } from "./app.js";

test("a typed link opens at its tick @firefox", async ({ app }) => {
  await app.open("pattern=x63.64x&scheme=queue&tick=80");
  await expect(app.list("Scheme")).toHaveValue("queue");
  await expect(app.narration).toContainText("solution 40 leaves, with 23 still saved");
  await expect(app.buffered.first()).toHaveText("41");
  await expect(app.buffered.last()).toHaveText("63");
});

test("a reload comes back to the same tick, and the history stays short", async ({ app, page }) => {
  await app.open();
  const entries = await page.evaluate(() => history.length);
  await app.drag(40, 41);
  await app.button("Settings").click();
  await app.field("Budget").fill("5");
  await app.fromViewMenu("Log axis");
  for (let step = 0; step < 250; step++) {
    await page.keyboard.press(
      step % 5 === 4 ? "ArrowLeft" : step % 5 === 3 ? "ArrowLeft" : "ArrowRight",
    );
  }
  await expect(page).toHaveURL(
    /#pattern=x31.8x2.22x&scheme=geometric&budget=5&retire=1&log-axis=1&tick=50$/,
  );
  const sentence = await app.narration.textContent();
  await page.reload();
  await expect(app.tick).toHaveValue("50");
  await expect(app.narration).toHaveText(sentence);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("a changed address is followed, and a broken one leaves the screen", async ({ app, page }) => {
  await app.open();
  await page.goto("./#example=proof&tick=end");
  await expect(app.tick).toHaveValue("76");
  await page.goto("./#pattern=x3(.x&tick=2");
  await expect(app.alert).toContainText("This link cannot be opened: pattern: position 3");
  await expect(app.tick).toHaveValue("76");
});

test("a broken link on arrival shows the default example", async ({ app }) => {
  await app.open("data=AAAA");
  await expect(app.alert).toContainText("damaged");
  await expect(app.pattern).toHaveValue("x63 .64 x");
});
