import { expect, test } from "./app.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("stepping back shows exactly what was there before", async ({ app, page }) => {
  for (const link of ["tick=17", "example=queue&tick=29"]) {
    await app.open(link);
    const picture = () =>
      page
        .locator(".playground, .narration")
        .evaluateAll((parts) =>
          parts.map(
            (part) =>
              part.textContent +
              [...part.querySelectorAll("path")].map((path) => path.getAttribute("d")),
          ),
        );
    const seen = [];
    for (let step = 0; step < 4; step++) {
      seen.push(await picture());
      await app.button("Step").click();
    }
    expect(new Set(seen.map(String)).size).toBe(4);
    for (const before of seen.reverse()) {
      await app.button("Step back").click();
      expect(await picture()).toEqual(before);
    }
  }
});

test("buttons, keys and the slider move through the run @firefox", async ({ app, page }) => {
  await app.open();
  for (const [name, tick] of [
    ["Next turn", "4"],
    ["Next output", "19"],
    ["Step", "20"],
    ["Reset", "0"],
  ]) {
    await app.button(name).click();
    await expect(app.tick).toHaveValue(tick);
  }
  for (const [key, tick] of [
    ["ArrowRight", "1"],
    ["PageDown", "2"],
    ["ArrowDown", "4"],
    ["Shift+ArrowRight", "19"],
    ["ArrowUp", "16"],
    ["ArrowLeft", "15"],
    ["PageUp", "14"],
    ["End", "126"],
    ["Shift+ArrowLeft", "125"],
    ["Home", "0"],
  ]) {
    await page.keyboard.press(key);
    await expect(app.tick, key).toHaveValue(tick);
  }
  await app.tick.fill("19");
  await expect(app.narration).toContainText("M[1] finds solution 3 at step 3");
  await app.button("Pseudocode").click();
  await expect(app.region("Pseudocode").locator("[aria-current]")).toContainText(
    "output; new round",
  );
});

test("Space plays after a click on another button, and starts over at the end", async ({
  app,
  page,
}) => {
  await app.open("tick=125");
  await app.list("Speed").selectOption("1 tick in 4 s");
  await app.button("Step").click();
  await page.keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await page.keyboard.press(".");
  await expect(app.button("Play")).toBeVisible();
  expect(Number(await app.tick.inputValue())).toBeLessThan(100);
});

test("keys leave a focused field alone, and ? lists them", async ({ app, page }) => {
  await app.open("pattern=x3&tick=2");
  await app.pattern.press("End");
  await app.pattern.pressSequentially(" .4 x");
  await expect(app.pattern).toHaveValue("x3 .4 x");
  await expect(app.tick).toHaveValue("2");
  await app.pattern.blur();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Help" })).toContainText("Next turn");
  await app.button("Close").click();
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("lists and the slider are right in every frame, on a slow machine too", async ({
  app,
  page,
}) => {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 8 });
  await page.addInitScript(() => {
    window.seen = new Set();
    const look = () => {
      const [scheme, slider] = ["#scheme", ".controls > input"].map((own) =>
        document.querySelector(own),
      );
      const clock = document.querySelector(".clock > b");
      if (scheme && slider) {
        window.seen.add(`${scheme.value} ${slider.value - clock.textContent}`);
      }
    };
    new MutationObserver(look).observe(document, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await app.open("example=queue&tick=40&play=1&speed=16");
  await expect(app.tick).toHaveValue("65");
  expect(await page.evaluate(() => [...window.seen])).toEqual(["queue 0"]);
});
