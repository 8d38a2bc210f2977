import { expect, test } from "./app.js";

test("a lecture is given with the keys alone", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open();
  await page.keyboard.press("s");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(app.pattern).toBeHidden();

  await app.button("Measures").focus();
  await page.keyboard.press("Enter");
  await expect(app.measures).toBeHidden();
  await app.list("Clicker").focus();
  await page.keyboard.press("End");
  await page.keyboard.press("PageDown");
  await expect(app.tick).toHaveValue("19");
  await expect(app.list("Clicker")).toHaveValue("output");

  const size = await app.narration.evaluate((line) => getComputedStyle(line).fontSize);
  expect(Number.parseFloat(size)).toBeGreaterThan(20);
  await page.keyboard.press("Escape");
  await expect(app.pattern).toBeVisible();
});

test("the narration is announced when stepping, and not while playing", async ({ app }) => {
  await app.open("speed=1");
  await expect(app.narration).toHaveAttribute("aria-live", "polite");
  await app.button("Play").click();
  await expect(app.narration).toHaveAttribute("aria-live", "off");
  await app.button("Step").click();
  await expect(app.narration).toHaveAttribute("aria-live", "polite");
});

test("Share copies a link that plays this moment", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read"]);
  await app.open("example=proof&tick=30");
  await app.fromFileMenu("Share");
  await page.getByLabel("Start playing").check();
  await page.getByLabel("Repeat").check();
  await app.field("To tick").fill("33");
  await app.button("Copy link").click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/#example=proof&tick=30&loop=30-33&play=1$/);
  await app.open(link.split("#")[1]);
  await expect(app.button("Pause")).toBeVisible();
  await expect(app.button("Repeat 30–33 ✕")).toBeVisible();
});

test("in a reveal.js deck, an embed fills its frame and waits for the focus", async ({
  app,
  page,
  baseURL,
}) => {
  await app.open("tick=18");
  await app.fromFileMenu("Share");
  const snippet = await app.field("Embed").inputValue();
  await page.route("**/deck/*", (route) => {
    const name = route.request().url().split("/").pop();
    if (name !== "talk.html") {
      return route.fulfill({ path: `node_modules/reveal.js/dist/${name}` });
    }
    return route.fulfill({
      contentType: "text/html",
      body: `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="reveal.css">
        <div class="reveal"><div class="slides">
          <section>Before</section><section>${snippet}</section><section>After</section>
        </div></div>
        <script src="reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`,
    });
  });
  await page.goto(`${baseURL}deck/talk.html`);
  await expect(page.locator(".reveal.ready")).toBeVisible();
  const embed = page.frameLocator("iframe");
  const tick = embed.getByRole("slider", { name: "Tick" });
  const press = async (key) => {
    await page.keyboard.press(key);
    return page.evaluate(() => Reveal.getIndices().h);
  };

  expect(await press("ArrowRight")).toBe(1);
  await expect(tick).toHaveValue("18");
  expect([await press("ArrowRight"), await press("ArrowLeft")]).toEqual([2, 1]);
  const fit = await embed.locator("main").evaluate((main) => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [main.offsetWidth, main.offsetHeight, scrollWidth, scrollHeight];
  });
  expect(fit).toEqual([960, 600, 960, 600]);
  await expect(embed.getByRole("banner")).toBeHidden();

  await embed.getByRole("button", { name: "Step", exact: true }).click();
  expect(await press("ArrowRight")).toBe(1);
  await expect(tick).toHaveValue("20");
  await press("Escape");
  expect(await press("ArrowRight")).toBe(2);
});

test("Full screen is offered only where there is one", async ({ app, page }) => {
  await app.open("present=1");
  await expect(app.button("Full screen")).toBeVisible();
  await page.addInitScript(() => delete Document.prototype.fullscreenEnabled);
  await app.open("present=1");
  await expect(app.button("Leave")).toBeVisible();
  await expect(app.button("Full screen")).toHaveCount(0);
});
