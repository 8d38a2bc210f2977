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
  const named = (name) => page.getByRole("button", { name }).or(page.getByRole("link", { name })).first();
  const path = ["Pause", "Open the playground", "Step", "Settings", "Help", "Notation", "Close", "Compare", "All schemes", "Programs", "Step", "Limits", "Spend one", "The open problem", "Lessons", "Begin", "Next", "Next", "Contents", "Forget my answers", "Begin"];
  for (const name of path) {
    await translate(page);
    await named(new RegExp(`^${name}$`)).click();
  }
  await expect(page.locator(".figures")).toContainText("32 solutions");
  await translate(page);
  await expect(page.locator(".lesson .prose font").first()).toBeVisible();
  await app.button("5").click();
  await expect(page.locator(".figures")).toContainText("5 solutions");
  for (const [answer, feedback] of [["9", "too high"], ["1", "too low"], ["4", "Right"]]) {
    await translate(page);
    await app.field("Answer").fill(answer);
    await app.button("Check").click();
    await expect(page.locator(".feedback")).toContainText(feedback);
  }
});
