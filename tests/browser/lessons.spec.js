import { readFileSync } from "node:fs";
import { expect, LESSONS, test } from "./app.js";

// For each lesson, its questions in order: the control to answer with, a wrong answer, the right one.
// They are written here, so that the engine does not mark its own answers.
const course = {
  delays: [
    ["Answer", "3", "4"],
    ["Pattern", ".9 x", "x9 .10 x"],
  ],
  queue: [["Answer", "31", "16"]],
  geometric: [["pick", "M[1]", "M[2]"]],
  proof: [["Answer", "16", "12"]],
  pays: [["Pattern", "x3 .4 x", "x63 .64 x"]],
  doubling: [
    ["Answer", "5", "64"],
    ["Ratio", "100", "16"],
  ],
  details: [
    ["Answer", "4", "5"],
    ["Answer", "11", "6"],
    ["pick", "M[1]", "M[2]"],
    ["pick", "M[3]", "M[4]"],
    ["Lowest first", false, true],
    ["Answer", "15", "20"],
    ["Restart", true, false],
    ["Pattern", ".7 x", "x2 .2 x .2 x"],
  ],
  copies: [
    ["pick", "M[3]", "M[4]"],
    ["Answer", "6", "7"],
  ],
  "unknown-delay": [
    ["Answer", "10", "20"],
    ["Log power", "1.5", "1"],
  ],
  incremental: [["Answer", "24", "28"]],
};

async function answer(app, control, text) {
  if (control === "pick") {
    return app.button(text).click();
  }
  if (typeof text === "boolean") {
    await app.region("Lesson").getByRole("checkbox", { name: control }).setChecked(text);
  } else {
    await app.field(control).fill(text);
  }
  await app.button("Check").click();
}

for (const [id, questions] of Object.entries(course)) {
  test(`the lesson "${id}" can be walked to its end`, async ({ app, page }) => {
    await app.open(`view=lessons&lesson=${id}`);
    const question = page.getByRole("group", { name: "Question" });
    const { steps } = LESSONS.find((lesson) => lesson.id === id);
    const left = [...questions];
    for (let step = 1; step <= steps; step++) {
      await expect(page.locator(".way")).toContainText(`${step} of ${steps}`);
      await expect(app.region("Lesson").getByRole("heading")).toBeInViewport();
      await expect(app.region("Lesson")).not.toContainText(/\{\{|\$|\\/);
      if (await question.isVisible()) {
        const [control, wrong, right] = left.shift();
        await answer(app, control, wrong);
        await expect(question).toContainText("Not yet.");
        await answer(app, control, right);
        await expect(question).toContainText("Right.");
      }
      await app.button("Next").click();
    }
    expect(left).toEqual([]);
    await expect(page).not.toHaveURL(new RegExp(`lesson=${id}`));
    await expect(app.alert).toHaveCount(0);
  });
}

test("the first screen leads to lesson 1, with mathematics and its key @firefox", async ({
  app,
  page,
}) => {
  await app.open("");
  await page.getByRole("link", { name: "Take the short course" }).click();
  await expect(page).toHaveTitle("The course · Evenpace");
  await page.getByRole("link", { name: "Begin" }).click();
  await expect(page).toHaveTitle("Programs that list · Waiting for solutions · Evenpace");
  for (const key of "nn") await page.keyboard.press(key);
  await expect(app.region("Lesson").locator("math[display=block] munder")).toBeVisible();
  await expect.poll(() => app.loadedFonts()).toContain("STIX Two Math");
  await app.button("Help").click();
  await app.button("Notation").click();
  await expect(page.getByRole("dialog", { name: "Notation" })).toContainText("The amortized delay");
});

test("a step opens in the playground at its tick", async ({ app, page }) => {
  await app.open("view=lessons&lesson=details&step=who-is-next");
  await app.button("Step").click();
  await app.button("Restore").click();
  await app.button("Open in the playground").click();
  await expect(page).toHaveURL(/#example=by-hand&tick=15$/);
  await expect(app.measures).toBeVisible();
});

test("the manual's sample lesson opens from a file, and survives a reload", async ({
  app,
  page,
}) => {
  const sample = readFileSync("docs/lessons.md", "utf8").split("````")[1].replace("markdown", "");
  await app.open();
  await app.openFile("mine.md", sample.replace("so far.", "so far. <b onclick=go()>"));
  await expect(page).toHaveURL(/lesson-text=/);
  for (const key of "nn") await page.keyboard.press(key);
  await page.reload();
  await expect(app.region("Lesson")).toContainText("has saved 6 solutions");
  await expect(app.region("Lesson")).toContainText("<b onclick=go()>");
  await answer(app, "Answer", "15");
  await app.button("Show the answer").click();
  await expect(app.region("Lesson")).toContainText("It is 16.");

  await app.openFile("typo.md", sample.replace("{{buffered}}", "{{bufered}}"));
  await expect(app.alert).toContainText('typo.md: line 30: there is no fact or setting "bufered"');
});

test("another tab finds the place, the answer and the ticks @firefox", async ({
  app,
  page,
  context,
}) => {
  await app.open("lesson=delays");
  for (let step = 1; step < 3; step++) await app.button("Next").click();
  await answer(app, "Answer", "4");
  await expect(app.region("Lesson")).toContainText("Right.");

  const later = await context.newPage();
  await later.goto(page.url().split("#")[0]);
  await later.getByRole("link", { name: "Continue your lesson" }).click();
  await expect(later.getByRole("textbox", { name: "Answer" })).toHaveValue("4");
  await expect(later.getByRole("group", { name: "Question" })).toContainText("Right.");
  await later.getByRole("button", { name: "Contents" }).click();
  await expect(later.getByRole("listitem").first()).toContainText("3 of 4 done");
  await later.getByRole("button", { name: "Forget my answers" }).click();
  await later.reload();
  await expect(later.getByRole("link", { name: "Begin" })).toBeVisible();
});
