import { readdir } from "node:fs/promises";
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
  expect(sentences.length).toBeGreaterThan(3);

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

test("only the two pages have no hash in their names, so a redeploy pairs no old part with a new", async () => {
  const files = (await readdir("dist", { recursive: true })).filter((name) => name.includes("."));
  const plain = files.filter((name) => !/-[0-9a-f]{12,}(_bg)?\.\w+$/.test(name));
  const inAHashedFolder = (name) => /^python-[0-9a-f]{16}\//.test(name);
  expect(plain.filter((name) => !inAHashedFolder(name)).sort()).toEqual([
    "evenpace.html",
    "index.html",
  ]);
});
