// The page in other people's pages, mail and browsers.
import { expect, test } from "./app.js";

// A browser translates by putting an element of its own in the place of each piece of text.
function translate(page) {
  return page.evaluate(() => {
    const kept = "svg, math, option, textarea, code, font, [translate=no]";
    const parents = [...document.body.querySelectorAll("*")].filter((own) => !own.closest(kept));
    for (const text of parents.flatMap((parent) => [...parent.childNodes])) {
      if (text instanceof Text && text.data.trim()) {
        text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
      }
    }
  });
}

test("a translated page goes on working, with its lessons translated", async ({ app, page }) => {
  await app.open("view=start");
  const named = (name) =>
    page.getByRole("button", { name }).or(page.getByRole("link", { name })).first();
  const path = [
    "Pause",
    "Open the playground",
    "Step",
    "Settings",
    "Help",
    "Notation",
    "Close",
    "Compare",
    "All schemes",
    "Programs",
    "Step",
    "Limits",
    "Spend one",
    "The open problem",
    "Lessons",
    "Begin",
    "Next",
    "Next",
    "Contents",
    "Forget my answers",
    "Begin",
  ];
  for (const name of path) {
    await translate(page);
    await named(new RegExp(`^${name}$`)).click();
  }
  await expect(page.locator(".way")).toContainText("1 of 4");
  await translate(page);
  await expect(page.locator(".lesson .prose font").first()).toBeVisible();
  for (const key of "nn") await page.keyboard.press(key);
  await expect(page.locator(".figures")).toContainText("5 solutions");
  for (const [answer, feedback] of [
    ["9", "too high"],
    ["1", "too low"],
    ["4", "Right"],
  ]) {
    await translate(page);
    await app.field("Answer").fill(answer);
    await app.button("Check").click();
    await expect(page.locator(".feedback")).toContainText(feedback);
  }
});

async function framed(page, baseURL, fragment, attributes) {
  await page.route("**/host", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<iframe ${attributes} width="1200" height="680" src="${baseURL}#${fragment}"></iframe>`,
    }),
  );
  await page.goto("./host");
  return page.frameLocator("iframe");
}

// The console tells of the parts that were refused, so this does without the fixture.
test("in a sandboxed frame it runs, and a question can be answered", async ({ page, baseURL }) => {
  const frame = await framed(page, baseURL, "lesson=1&step=3", 'sandbox="allow-scripts"');
  await frame.getByRole("textbox", { name: "Answer" }).fill("4");
  await page.keyboard.press("Enter");
  await expect(frame.locator(".feedback")).toContainText("Right");
  await frame.getByRole("button", { name: "Help" }).click();
  await frame.getByRole("button", { name: "Close" }).click();
  await expect(frame.getByRole("dialog")).toHaveCount(0);
});

test("an embed plays only while it is seen", async ({ page, baseURL }) => {
  const frame = await framed(
    page,
    baseURL,
    "embed=1&play=1&speed=64",
    'style="margin-top: 3000px"',
  );
  const tick = frame.getByRole("slider", { name: "Tick" });
  await expect(frame.getByRole("button", { name: "Pause" })).toBeAttached();
  await page.evaluate(() => new Promise((done) => setTimeout(done, 500)));
  await expect(tick).toHaveValue("0");
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await expect(tick).toHaveValue("126");
});

test("a lesson without its text fills the frame", async ({ app, page }) => {
  for (const link of ["lesson=9&step=2&embed=1", "lesson=10&present=1&panels=narration"]) {
    await app.open(link);
    const { width } = await page.locator(".lessons > .programs").boundingBox();
    expect(width).toBeGreaterThan(0.9 * page.viewportSize().width);
  }
});

test("a query opens as a fragment would, unless it is the host's own", async ({ app, page }) => {
  await page.goto("./?example=queue&tick=9");
  await app.button("Step").click();
  await expect(page).toHaveURL(/\/#example=queue&tick=10$/);
  await page.goto("./?from=mail");
  await expect(app.button("Open the playground")).toBeVisible();
});
