import { expect, test } from "./app.js";

// The words that are set in less than 18 px, and the panels that cannot show all that they hold.
function faultsOfTheSlide() {
  const EXEMPT = "sub, sup, .script, msub, msup, munder, .unseen, .controls > button > span";
  const faults = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement: element } = walker.currentNode;
    if (!data.trim() || !element.checkVisibility() || element.closest(EXEMPT)) continue;
    // A disc has its number wherever that fits, and is read by its place where it does not.
    if (element.matches('text[fill="var(--paper)"]') && /^\d+$/.test(data)) continue;
    const scale = element.getScreenCTM?.().a ?? 1;
    const size = Number.parseFloat(getComputedStyle(element).fontSize) * scale;
    if (size < 17.95) faults.push(`${size.toFixed(1)} px: ${data}`);
  }
  for (const panel of document.querySelectorAll(".scrolls, .narration")) {
    const excess = [panel.scrollWidth - panel.clientWidth, panel.scrollHeight - panel.clientHeight];
    if (Math.max(...excess) > 2) faults.push(`cut: ${panel.className}`);
  }
  return faults;
}

const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);

test("the lecture is walked with Page Down alone, in large type @firefox", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open("lesson=lecture&present=1");
  const counter = page.locator(".turn-page .note");
  const last = Number((await counter.textContent()).split(" of ")[1]);
  const seen = new Set();
  // A few clicks more than it takes, since the last step must stay.
  for (let click = 0; click < 70; click++) {
    seen.add(await counter.textContent());
    await expect.poll(() => page.evaluate(faultsOfTheSlide), page.url()).toEqual([]);
    await expect(page.getByRole("main")).not.toContainText("Minute");
    await page.keyboard.press("PageDown");
    await page.evaluate(() => new Promise((done) => setTimeout(done, 50)));
  }
  expect(seen.size).toBe(last);
  await expect(counter).toHaveText(`${last} of ${last}`);
});

test("the buttons of real clickers, and the speaker's window", async ({ app, page }) => {
  await app.open("lesson=lecture&step=12");
  await expect(page).toHaveTitle(/^Turn by turn/);
  await page.keyboard.press("F5");
  await expect.poll(() => isFullScreen(page)).toBe(true);
  for (const key of ["Escape", "F5", "ArrowRight", "ArrowRight", "ArrowLeft", "b"]) {
    await page.keyboard.press(key);
  }
  await expect(app.button("Bring the picture back")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(app.button("Bring the picture back")).toBeHidden();
  await expect(app.tick).toHaveValue("4");
  expect(await isFullScreen(page)).toBe(true);

  const opened = page.waitForEvent("popup");
  await app.button("Notes").click();
  const notes = await opened;
  await expect(notes.getByRole("region", { name: "Notes" })).toContainText("Have the room call");
  await expect(notes.getByRole("region", { name: "Next step" })).toContainText("Who outputs next?");
  await expect(notes.getByRole("main")).toHaveCSS("flex-direction", "row");
  await notes.keyboard.press("PageDown");
  await expect(app.tick).toHaveValue("8");
  await page.goto("about:blank");
  await expect.poll(() => notes.isClosed()).toBe(true);
});

test("a lecture is built from four views, and given by someone else", async ({
  app,
  page,
  browser,
}) => {
  await app.open("example=by-hand&tick=4");
  for (const view of ["Playground", "Compare", "Programs", "Limits"]) {
    await app.button(view).click();
    await app.fromFileMenu("Add to my lecture");
  }
  await app.fromFileMenu("My lecture");
  await app.button("Move up").click();
  await app.button("Add text").click();
  await app.field("Heading").fill("Only $d$ matters");
  await app.field("Remarks").fill("{{nope}}");
  await expect(app.alert).toBeVisible();
  await app.field("Remarks").fill("Plain *words*.");
  await app.field("Notes").fill("A secret");
  await expect(app.region("Preview").getByRole("heading").locator("math")).toBeVisible();
  await app.button("1. By hand").click();
  await app.list("A click").selectOption("turn");
  await app.field("until tick").fill("12");
  await app.button("Delete").click();
  await app.button("Undo").click();
  await expect(app.field("until tick")).toHaveValue("12");
  await page.reload();
  await app.button("Hand out").click();
  const link = await app.field("Link").inputValue();
  expect(String((await app.download("Markdown")).bytes)).toContain("<!-- A secret -->");

  const theirs = await browser.newPage();
  await theirs.goto(link);
  await theirs.getByRole("button", { name: "Present" }).click();
  const tick = theirs.getByRole("slider", { name: "Tick" });
  for (const check of [
    () => expect(tick).toHaveValue("8"),
    () => expect(tick).toHaveValue("12"),
    () => expect(theirs.getByRole("row", { name: /Queue/ })).toBeVisible(),
    () => expect(theirs.getByRole("button", { name: "Spend one" })).toBeVisible(),
    () => expect(theirs.getByRole("region", { name: "Lesson" })).toContainText("Plain words."),
    () => expect(theirs.getByRole("region", { name: "Code" })).toBeVisible(),
  ]) {
    await theirs.keyboard.press("PageDown");
    await check();
  }
  await theirs.keyboard.press("s");
  await theirs.getByRole("button", { name: "File" }).click();
  await theirs.getByRole("button", { name: "Copy all steps to my lecture" }).click();
  await expect(theirs.getByRole("textbox", { name: "until tick" })).toHaveValue("12");
  await theirs.close();
});

test("two tabs gather one lecture", async ({ app, page, context }) => {
  await app.open("view=my-lecture");
  const other = await context.newPage();
  await other.goto(page.url().replace("my-lecture", "limits"));
  await other.getByRole("button", { name: "Spend one" }).waitFor();
  await other.keyboard.press("a");
  await expect(app.button("1. The unknown delay")).toBeVisible();
});

test("printing a lesson gives all of it, and answers only on request", async ({ app, page }) => {
  await app.open("lesson=details");
  await expect(app.region("Timeline")).toBeVisible();
  const pages = String(await page.pdf({ format: "A4" })).match(/\/Type \/Page\b/g);
  expect(pages.length).toBeGreaterThan(5);
  await app.fromFileMenu("Handout");
  const answers = app.region("Handout").getByRole("heading", { name: "Answer", exact: true });
  await expect(app.region("Handout").getByRole("figure")).toHaveCount(14);
  await expect(answers).toHaveCount(0);
  await page.getByRole("checkbox", { name: "With answers" }).check();
  await expect(answers).toHaveCount(8);
  expect(String((await app.download("Save as HTML")).bytes)).toContain("<h3>Answer</h3>");
});
