import { expect, test } from "./app.js";

const overflow = (page) =>
  page.evaluate(() => {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = document.documentElement;
    return { x: scrollWidth - clientWidth, y: scrollHeight - clientHeight };
  });

test("every example fits a laptop's screen, and nothing scrolls sideways on a phone", async ({
  app,
  page,
}) => {
  await app.open();
  const names = await app
    .list("Example")
    .locator("optgroup option")
    .evaluateAll((options) => options.map((option) => option.value));
  expect(names.length).toBeGreaterThanOrEqual(6);
  for (const name of names) {
    await page.setViewportSize({ width: 1280, height: 720 });
    await app.list("Example").selectOption(name);
    await expect(page).toHaveURL(name === "burst" ? /./ : new RegExp(`#example=${name}$`));
    await expect.poll(() => overflow(page), { message: name }).toEqual({ x: 0, y: 0 });
    await expect(app.button("Play")).toBeInViewport();
    await page.setViewportSize({ width: 360, height: 740 });
    await expect.poll(async () => (await overflow(page)).x, { message: name }).toBe(0);
  }
});

test("the site has a policy that allows no other host and no inline code", async ({
  app,
  page,
}) => {
  await app.open();
  const policy = await page
    .locator("meta[http-equiv=Content-Security-Policy]")
    .getAttribute("content");
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe-inline|http|\*/);
});
