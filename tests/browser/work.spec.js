// Work is never lost: not by a fault in it, a change of view, Back or a reload.
import { expect, test } from "./app.js";

const TYPO = "p dnf 3 2\n1 -2 0\n2 y 0";

test("a program with a typo outlasts a scheme, a view and a reload, and can be saved", async ({
  app,
  page,
}) => {
  await app.open("view=programs&pane=edit");
  await app.field("Program").fill(TYPO);
  await app.list("Scheme").selectOption("queue");
  await app.button("Playground").click();
  await expect(app.alert).toBeHidden();
  await page.reload();
  await app.button("Programs").click();
  await expect(app.field("Program")).toHaveValue(TYPO);
  await page.reload();
  await expect(app.field("Program")).toHaveValue(TYPO);
  await expect(app.alert).toContainText('line 3: "y" is not');

  await app.fromFileMenu("Save");
  await expect(page.getByRole("dialog")).toContainText("the last version that ran");
  const { name, bytes } = await app.download("Text");
  expect([name, bytes.toString()]).toEqual(["program.dnf", TYPO]);
});

test("a reload in Lessons or Compare keeps the playground and its tick", async ({ app, page }) => {
  await app.open("pattern=x5.9x&scheme=queue&tick=7");
  for (const view of ["Lessons", "Compare"]) {
    await app.button(view).click();
    await expect(page).toHaveURL(new RegExp(`view=${view.toLowerCase()}`));
    await page.reload();
    await app.button("Playground").click();
    await expect(app.pattern).toHaveValue("x5.9x");
    await expect(app.tick).toHaveValue("7");
  }
});

test("Back and Forward go through views and lesson steps, and undo no edit", async ({
  app,
  page,
}) => {
  await app.open("pattern=x3");
  await app.button("Lessons").click();
  await page.getByRole("link", { name: "Begin" }).click();
  await app.button("Next").click();
  await app.button("Playground").click();
  await app.pattern.fill("x7");
  const step = page.locator(".way > .note");
  for (const number of ["2", "1"]) {
    await page.goBack();
    await expect(step).toHaveText(`${number} of 4`);
  }
  await page.goBack();
  await expect(app.region("The short course")).toBeVisible();
  await page.goBack();
  await expect(app.pattern).toHaveValue("x7");
  await expect(page).toHaveURL(/#pattern=x7/);
  await page.goForward();
  await expect(app.region("The short course")).toBeVisible();
});

test("Back works as soon as another view is on the screen", async ({ app, page }) => {
  await app.open("pattern=x3&tick=1");
  await page.evaluate(() => {
    // Every render now seems slow, so Yew lets the browser have its turn after each.
    let time = Date.now();
    Date.now = () => {
      time += 20;
      return time;
    };
    new MutationObserver((_, observer) => {
      if (document.querySelector(".contents")) {
        observer.disconnect();
        window.entryWhenShown = history.state;
        history.back();
      }
    }).observe(document.body, { childList: true, subtree: true });
  });
  await app.button("Lessons").click();
  await expect.poll(() => page.evaluate(() => window.entryWhenShown)).toBe("lessons");
  await expect(app.tick).toHaveValue("1");
  await expect(page).toHaveURL(/#pattern=x3.*&tick=1$/);
  await page.goForward();
  await expect(app.region("The short course")).toBeVisible();
});

test("Back from a link returns to the run or the exhibit before it", async ({ app, page }) => {
  await app.open("pattern=x3");
  await page.goto("./#example=proof");
  await expect(app.pattern).toHaveValue("x6 .2 x .6 x");
  await page.goBack();
  await expect(app.pattern).toHaveValue("x3");
  await page.goto("./#view=limits&exhibit=order");
  await page.locator("svg.scene a").first().press("Enter");
  await expect(app.pattern).toBeVisible();
  await page.goBack();
  await expect(app.region("Keeping the order")).toBeVisible();
});

test("patterns entered in turn are undone in turn, and keystrokes together", async ({ app }) => {
  await app.open();
  await app.pattern.fill("x3");
  await app.pattern.fill("x4");
  await app.pattern.press("Enter");
  await app.pattern.press("End");
  await app.pattern.pressSequentially(" .2 x");
  await expect(app.pattern).toHaveValue("x4 .2 x");
  for (const pattern of ["x4", "x3", "x31 .32 x"]) {
    await app.button("Undo").click();
    await expect(app.pattern).toHaveValue(pattern);
  }
});

test("a link pasted into Pattern opens, and a stray line changes nothing", async ({ app }) => {
  await app.open();
  await app.paste("#example=queue", "#pattern");
  await expect(app.list("Scheme")).toHaveValue("queue");
  await app.paste("example.org/evenpace");
  await expect(app.alert).toContainText("Nothing was changed");
  await expect(app.pattern).toHaveValue("x31 .32 x");
});

test("changing the scheme while Pattern has the focus keeps what was typed", async ({ app }) => {
  await app.open();
  await app.pattern.click();
  await app.pattern.pressSequentially("(");
  await app.list("Scheme").selectOption("queue");
  await expect(app.pattern).toHaveValue(/\(/);
});
