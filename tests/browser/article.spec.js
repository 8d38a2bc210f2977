// A lesson as an article: its figure follows the text, and its words are tied to the stage.
import { expect, test } from "./app.js";

const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

test("the figure follows the scrolling, which adds nothing to Back @firefox", async ({
  app,
  page,
}) => {
  await app.open("lesson=contents");
  await page.getByRole("button", { name: /^3\. Geometric/ }).click();
  const zones = page.getByRole("heading", { name: "Zones that double" });
  await zones.evaluate((heading) => heading.scrollIntoView());
  await expect(page).toHaveURL(/step=zones$/);
  await expect(app.region("Timeline")).toContainText("M[6]");
  await page.goBack();
  await expect(page).toHaveTitle(/^The course/);
});

test("a word lights what it names, and the other way round", async ({ app, page }) => {
  await app.open("lesson=geometric&step=zones");
  const word = app.region("Lesson").locator('[data-part="lane 5"]');
  const name = app.region("Timeline").getByText("M[5]");
  const color = await name.evaluate((name) => getComputedStyle(name).fill);
  await expect(word).toHaveCSS("color", color);
  await word.hover();
  await expect(app.region("Highlight")).toBeVisible();
  await page.mouse.move(...middleOf(await name.boundingBox()));
  await expect(app.region("Highlight")).toHaveCount(0);
  await expect(word).toHaveCSS("background-color", color);
  await page.mouse.move(0, 0);
  await word.focus();
  await expect(app.region("Highlight")).toBeVisible();
});

test("a number in the text is dragged, and turned by keys", async ({ app, page }) => {
  await app.open("lesson=geometric&step=savings");
  const number = page.getByRole("slider", { name: "Budget" });
  const [x, y] = middleOf(await number.boundingBox());
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 66, y, { steps: 6 });
  await page.mouse.up();
  await expect(number).toHaveText("5");
  await expect(app.region("Lesson")).toContainText("The longest wait is now 6.");
  await number.focus();
  for (const value of ["4", "3"]) {
    await page.keyboard.press("ArrowLeft");
    await expect(number).toHaveText(value);
    await expect(number).toBeFocused();
  }
});

test("a lane is chosen by the keys", async ({ app }) => {
  await app.open("lesson=geometric&step=turns");
  await app.button("M[2]").press("Enter");
  await expect(app.region("Lesson")).toContainText("Right.");
});

test("a step of the core shows at most 24 controls", async ({ app, page }) => {
  for (const step of ["delays&step=apart", "geometric&step=savings", "pays&step=unknown"]) {
    await app.open(`lesson=${step}`);
    const controls = page.locator("a[href], button, select, input, .draggable");
    const inSight = await controls.evaluateAll((all) =>
      all.filter(
        (control) =>
          control.checkVisibility({ visibilityProperty: true }) &&
          control.getBoundingClientRect().top < innerHeight,
      ),
    );
    expect(inSight.length, step).toBeLessThanOrEqual(24);
  }
});

test("a step that has moved to another lesson is found by its name", async ({ app, page }) => {
  await app.open("lesson=proof&step=restart");
  await expect(page).toHaveTitle(/^Why restart\? · A closer look/);
});

test("a pattern is typed on through its faults", async ({ app }) => {
  await app.open("lesson=delays&step=apart");
  await app.pattern.fill("");
  await app.pattern.pressSequentially("(x2 .)3 x");
  await expect(app.pattern).toHaveValue("(x2 .)3 x");
  await expect(app.figures).toContainText("7 solutions");
});
