import { expect, test } from "./app.js";

// Keeps the wasm back until the result is called.
async function holdBack(page, files) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(files, (route) => released.then(() => route.continue()));
  return release;
}

test("while it loads, the page shows the start page's words and picture", async ({ app, page }) => {
  const release = await holdBack(page, "**/*.wasm");
  await page.goto("./");
  await expect(page.locator(".still svg")).toBeVisible();
  await expect(page.getByRole("progressbar", { name: "Loading" })).toBeVisible();
  const sentences = await page.locator(".still :is(h1, h2, p)").allInnerTexts();
  expect(sentences.length).toBeGreaterThan(4);

  release();
  await expect(app.button("Open the playground")).toBeVisible();
  await expect(page.locator(".still, .loading")).toHaveCount(0);
  for (const sentence of sentences) {
    await expect(page.getByText(sentence, { exact: true })).toBeVisible();
  }
});

test("a slide shows only the progress", async ({ app, page }) => {
  const release = await holdBack(page, "**/*.wasm");
  await page.goto("./#example=burst&embed=1");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(page.locator(".still svg")).toBeHidden();
  release();
  await expect(app.tick).toBeVisible();
});

const TYPESETTER = "**/evenpace-typesetter_bg.wasm";

test("the first views do without the typesetter, also after a reload", async ({ app, page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  for (const link of ["view=start", "example=burst", "view=compare", "example=maze"]) {
    await app.open(link);
    await page.reload();
    await expect(app.button("Help")).toBeVisible();
  }
  expect(requests.filter((url) => url.includes("typesetter"))).toEqual([]);
});

test("what needs the typesetter waits for it", async ({ app, page }) => {
  const release = await holdBack(page, TYPESETTER);
  await app.open();
  await app.button("Step").click();
  await expect(app.tick).toHaveValue("1");
  await app.button("Lessons").click();
  await expect(page.getByRole("progressbar", { name: "Loading" })).toBeVisible();
  release();
  await expect(page.getByRole("link", { name: "Begin" })).toBeVisible();
  await page.goBack();
  await expect(app.tick).toHaveValue("1");
});
