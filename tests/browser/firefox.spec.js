// The main jobs that Firefox cannot take from the other specs. Playwright hears of no download from
// it, so a saved file is read from the disk.
import { copyFile, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "./app.js";

const test = base.extend({
  saved: ({ app, launchOptions }, use) =>
    use(async (button, name, ending) => {
      const file = join(launchOptions.downloadsPath, name);
      await rm(file, { force: true });
      await app.button(button).click();
      // The file is there before it is whole.
      await expect.poll(() => readFile(file, "latin1").catch(() => ""), name).toMatch(ending);
      return readFile(file);
    }),
});

const END_OF_A_PNG = /IEND.{4}$/s;

test("the start page plays, and leads to the playground @firefox", async ({ app }) => {
  await app.open("");
  await expect(app.button("Pause")).toBeVisible();
  await expect(app.region("As found")).toContainText(/has waited [1-9]\d/);
  await app.button("Pause").click();
  await expect(app.button("Play")).toBeVisible();
  await app.button("Open the playground").click();
  await expect(app.pattern).toHaveValue("x63 .64 x");
});

test("a typed pattern is saved, and its file opens again @firefox", async ({ app, saved }) => {
  await app.open("pattern=x3&scheme=queue");
  await app.pattern.press("End");
  await app.pattern.pressSequentially(" .4 x");
  await expect(app.figures).toContainText("4 solutions");
  await app.fromFileMenu("Save");
  const scenario = await saved("Scenario", "scenario.json", /}\s*$/);

  await app.open("scheme=direct");
  await app.openFile("scenario.json", scenario);
  await expect(app.list("Scheme")).toHaveValue("queue");
  await expect(app.pattern).toHaveValue("x3 .4 x");
});

test("a figure is exported as SVG and as PNG @firefox", async ({ app, page, saved }) => {
  await app.open("tick=70");
  await app.fromFileMenu("Export");
  expect(String(await saved("SVG", "stage-70.svg", /<\/svg>\s*$/))).toContain("as found");
  const png = await saved("PNG", "stage-70.png", END_OF_A_PNG);
  const [width, colours] = await page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const canvas = new OffscreenCanvas(100, 100).getContext("2d");
    canvas.drawImage(image, 0, 0, 100, 100);
    return [
      image.width,
      new Set(new Uint32Array(canvas.getImageData(0, 0, 100, 100).data.buffer)).size,
    ];
  }, png.toString("base64"));
  expect(width).toBe(2220);
  expect(colours, "the picture is not blank").toBeGreaterThan(20);
});

test("a range is exported as a video of the right length @firefox", async ({
  app,
  page,
  saved,
}) => {
  await app.open("tick=10");
  await app.fromFileMenu("Export");
  await app.field("To tick").fill("39");
  const file = await saved("Video", "stage-10-39.mp4", /moov.*stco/s);
  // The page's policy allows no video.
  await page.goto("about:blank");
  const found = await page.evaluate(async (base64) => {
    const video = document.createElement("video");
    const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    video.src = URL.createObjectURL(new Blob([bytes], { type: "video/mp4" }));
    await new Promise((onloadeddata, onerror) => Object.assign(video, { onloadeddata, onerror }));
    await new Promise((onseeked) => Object.assign(video, { onseeked, currentTime: 7 }));
    return [video.duration, video.videoHeight, video.currentTime];
  }, file.toString("base64"));
  expect(found).toEqual([7.5, 1080, 7]);
});

test("the single file works alone from file:// @firefox", async ({ app, page, saved }, info) => {
  const alone = info.outputPath("evenpace.html");
  await copyFile("dist/evenpace.html", alone);
  await page.goto(`${pathToFileURL(alone)}#tick=18`);
  await app.button("Step").click();
  await expect(app.outputs).toHaveText(["3"]);
  await app.fromFileMenu("Export");
  await saved("PNG", "stage-19.png", END_OF_A_PNG);
  await app.button("Close").click();
  await app.button("Lessons").click();
  await page.getByRole("link", { name: "Begin" }).click();
  await app.button("Next").click();
  await expect(page.locator("math").first()).toBeVisible();
  await expect.poll(() => app.loadedFonts()).toContain("STIX Two Math");
});
