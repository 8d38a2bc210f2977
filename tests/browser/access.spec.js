import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./app.js";

const LINKS = [
  "",
  "lesson=contents",
  "lesson=lecture&step=20",
  "lesson=queue&handout=1&answers=1",
  "view=my-lecture",
  "view=practice&turns=2",
  "view=practice&homework=A",
  "view=practice&task=mark",
  "tick=70",
  "example=hasty-queue&tick=40",
  "pattern=y",
  "lesson=4&step=2",
  "lesson=3&step=savings",
  "lesson=3&step=turns",
  "view=limits&player=queue",
  "view=limits&exhibit=starvation",
  "view=limits&exhibit=order",
  "view=limits&exhibit=counting",
  "trace=1&tick=30",
  "embed=1&loop=3-9",
];

async function violations(page) {
  // Preloading would have axe fetch the style sheets itself.
  const found = await new AxeBuilder({ page }).options({ preload: false }).analyze();
  return found.violations.map(({ id, nodes }) => [id, nodes.map((node) => node.target)]);
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(`in ${colorScheme} colours, axe finds no violation`, () => {
    test.use({ colorScheme });

    // The views are read off the page, so that a new one is covered too.
    test("in any view, at a desk or presented", async ({ app, page }) => {
      for (const link of [
        "view=playground",
        "present=1&panels=toolbar,measures,pseudocode,table,text,narration",
      ]) {
        await app.open(link);
        const tabs = await page
          .getByRole("navigation", { name: "Views" })
          .getByRole("button")
          .all();
        expect(tabs.length).toBeGreaterThanOrEqual(3);
        for (const tab of tabs) {
          await tab.click();
          await expect(tab).toHaveAttribute("aria-current", "page");
          expect(await violations(page), `${link} ${await tab.textContent()}`).toEqual([]);
        }
      }
    });

    test("in errors, questions, traces and embeds", async ({ app, page }) => {
      for (const link of LINKS) {
        await app.open(link);
        expect(await violations(page), link).toEqual([]);
      }
    });

    test("in any dialog", async ({ app, page }) => {
      await app.open("tick=70");
      for (const way of [
        ["File", "Save"],
        ["File", "Share"],
        ["File", "Export"],
        ["Help"],
        ["Help", "Notation"],
        ["Help", "How to write a lesson"],
        ["Help", "How to bring a log"],
      ]) {
        for (const name of way) await app.button(name).press("Enter");
        await expect(page.getByRole("dialog")).toBeVisible();
        expect(await violations(page), way.join()).toEqual([]);
        await page.keyboard.press("Escape");
        await expect(app.button(way[0])).toBeFocused();
      }
    });

    test("in the menus, and in a phone's panel", async ({ app, page }) => {
      await page.setViewportSize({ width: 360, height: 640 });
      await app.open("tick=70");
      for (const name of ["File", "View", "Settings"]) {
        await app.button(name).click();
        expect(await violations(page), name).toEqual([]);
        await page.keyboard.press("Escape");
      }
    });
  });
}

test("forced colours keep the current line and a pressed toggle marked", async ({ app, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await app.open("example=proof&tick=9");
  await app.button("Pseudocode").click();
  await app.button("View").click();
  const ground = (locator) =>
    locator.first().evaluate((own) => getComputedStyle(own).backgroundColor);
  const marked = await ground(page.locator(".pseudocode [aria-current]"));
  expect(await ground(app.button("Tiles"))).toBe(marked);
  expect([await ground(app.button("Fog")), await ground(app.region("Pseudocode"))]).not.toContain(
    marked,
  );
});

test("on paper the transport follows the stage", async ({ app, page }) => {
  await page.setViewportSize({ width: 720, height: 500 });
  await page.emulateMedia({ media: "print" });
  await app.open("tick=40");
  const [stage, sentence] = [
    await page.locator(".stage").boundingBox(),
    await app.narration.boundingBox(),
  ];
  expect(sentence.y).toBeGreaterThanOrEqual(stage.y + stage.height);
  await expect(app.button("Play")).toBeHidden();
});
