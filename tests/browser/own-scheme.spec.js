import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";

const LOADING = { timeout: 90_000 };
const challenge = (name) => readFileSync(`www/python/challenges/${name}.py`, "utf8");

test("a scheme is edited, broken, raced, and its link runs nothing", async ({ app, page }) => {
  await app.open("example=burst");
  await app.button("Pseudocode").click();
  await app.button("Edit this scheme").click();
  await expect(app.measures).toContainText(/19.*Each solution comes once/, LOADING);
  await app.button("Step").click();
  await expect(app.narration).toContainText("Line 17: M[5] finds solution 1");

  const editor = app.field("Scheme code");
  const code = await editor.inputValue();
  await editor.fill(code.replace("budget -= 1", "budget -= "));
  await expect(app.alert).toContainText("line 18: SyntaxError");
  await expect(app.measures).toContainText(/19.*Before your edit/);
  await editor.fill(code.replace("= 2 * d,", "= d + 1,"));
  await app.button("Break it").click();
  await expect(page.getByText("This process was found after")).toBeVisible(LOADING);
  await expect(app.findings).toContainText("lost");

  await app.button("Undo").click();
  await app.button("Compare").click();
  await expect(page.getByRole("row", { name: /Your own scheme/ })).toContainText("delay, count");
  await expect(app.button("Run")).toBeHidden(LOADING);

  await app.button("Playground").click();
  await expect(page).toHaveURL(/scheme=own.*log=/);
  await expect(page).not.toHaveURL(/view=compare/);
  const requests = [];
  await app.open(page.url().split("#")[1]);
  page.on("request", (request) => requests.push(request.url()));
  await expect(app.measures).toContainText("Each solution comes once");
  await app.pattern.fill("x3 .4 x");
  await expect(app.measures).toContainText("Not run yet");
  expect(requests.filter((url) => /\/python-/.test(url))).toEqual([]);
  await app.button("Run").click();
  await expect(app.measures).toContainText("Each solution comes once", LOADING);
  await app.pattern.fill("x7 .8 x");
  await expect(app.measures).toContainText(/4 simulations.*Each solution comes once/);
});

test("a scheme that is told nothing plays the adversary", async ({ app }) => {
  await app.open("pattern=x3&scheme=adaptive-queue");
  await app.list("Scheme").selectOption("own");
  await expect(app.measures).toContainText("Each solution comes once", LOADING);
  await app.button("Limits").click();
  await app.list("Player").selectOption("own");
  await expect(app.page.locator(".scene")).toContainText("your scheme", LOADING);
});

test("a challenge is marked by the search", async ({ app }) => {
  await app.open("lesson=challenges&step=budget");
  await app.button("Check").click();
  await expect(app.region("Lesson")).toContainText(/Not yet.*lost/, LOADING);
  await app.field("Scheme code").fill(challenge("budget-answer"));
  await app.button("Check").click();
  await expect(app.region("Lesson")).toContainText("Right", LOADING);
  await app.page.reload();
  await expect(app.region("Lesson")).toContainText("Right");
});
