import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";

// The usual width, with its margins.
const WIDTH = 740;

test("the page and the command export the same SVG and TikZ", async ({ app }, info) => {
  const rendered = (name, ...options) => {
    const file = info.outputPath(name);
    const args = ["render", "--example", "proof", "-o", file, ...options];
    execFileSync("target/debug/evenpace", args);
    return readFileSync(file, "utf8");
  };
  const saved = async (button) => (await app.download(button)).bytes.toString();
  await app.open("example=proof&tick=40");
  await app.fromFileMenu("Export");
  expect(await saved("SVG")).toBe(rendered("a.svg", "--tick=40"));
  expect(await saved("TikZ")).toBe(rendered("a.tex", "--tick=40"));
  await app.field("To tick").fill("44");
  expect(await saved("Beamer overlays")).toBe(rendered("b.tex", "--overlays=40-44"));
  await app.list("Figure").selectOption("Staircase");
  expect(await saved("SVG")).toBe(
    rendered("b.svg", "--tick=40", "--chart=staircase", "--only-chart"),
  );
});

test("a PNG is the figure at three times its size", async ({ app }) => {
  await app.open("tick=70");
  await app.fromFileMenu("Export");
  const { name, bytes } = await app.download("PNG");
  expect([name, bytes.toString("latin1", 1, 4), bytes.readUInt32BE(16)]).toEqual([
    "stage-70.png",
    "PNG",
    3 * WIDTH,
  ]);
});

test("a GIF has a frame for each tick, and the browser can play it", async ({ app, page }) => {
  await app.open("tick=15");
  await app.fromFileMenu("Export");
  await app.field("To tick").fill("20");
  const { name, bytes } = await app.download("GIF");
  const frames = await page.evaluate(
    async (data) => {
      const decoder = new ImageDecoder({ type: "image/gif", data: new Uint8Array(data) });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const count = decoder.tracks.selectedTrack.frameCount;
      return [count, (await decoder.decode({ frameIndex: count - 1 })).image.displayWidth];
    },
    [...bytes],
  );
  expect([name, ...frames]).toEqual(["stage-15-20.gif", 6, 1.5 * WIDTH]);
  await app.field("From tick").fill("21");
  await expect(app.alert).toContainText("No animation");
  await expect(app.button("GIF")).toBeDisabled();
});

test("labels stay text in SVG and TikZ", async ({ app, page }) => {
  const labels = ["<b>&", "\\input{x}%"];
  await app.open("scheme=direct");
  await app.openFile("steps.txt", labels.join("\n"));
  await expect(page.getByText("2 solutions in 2 steps.")).toBeVisible();
  await page.keyboard.press("End");
  await app.fromFileMenu("Export");
  const texts = await page.evaluate((svg) => {
    const figure = new DOMParser().parseFromString(svg, "image/svg+xml");
    return [...figure.querySelectorAll("text")].map((text) => text.textContent);
  }, (await app.download("SVG")).bytes.toString());
  expect(texts).toEqual(expect.arrayContaining(labels));
  const tikz = (await app.download("TikZ")).bytes.toString();
  expect(tikz).toContain("\\symbol{92}}input");
  expect(tikz).not.toContain("\\input{x}");
});
