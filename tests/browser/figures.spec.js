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

// What the browser's own player finds in a saved file: its length, its size, and how many
// pictures. The page's policy allows no video, so it is played on a blank page.
async function played(page, bytes) {
  await page.goto("about:blank");
  return page.evaluate(async (base64) => {
    const video = document.createElement("video");
    const data = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    video.src = URL.createObjectURL(new Blob([data], { type: "video/mp4" }));
    await new Promise((onloadeddata, onerror) => Object.assign(video, { onloadeddata, onerror }));
    const pictures = new Set();
    for (let frame = Math.round(4 * video.duration) - 1; frame >= 0; frame--) {
      const currentTime = (frame + 0.5) / 4;
      await new Promise((onseeked) => Object.assign(video, { onseeked, currentTime }));
      const canvas = document.createElement("canvas");
      canvas.getContext("2d").drawImage(video, 0, 0, canvas.width, canvas.height);
      pictures.add(canvas.toDataURL());
    }
    return { seconds: video.duration, height: video.videoHeight, pictures: pictures.size };
  }, bytes.toString("base64"));
}

for (const box of ["avc1", "vp09"]) {
  test(`a video in ${box} has its length and a frame for each tick`, async ({ app, page }) => {
    await app.open("tick=10");
    await page.evaluate((box) => {
      const ask = VideoEncoder.isConfigSupported.bind(VideoEncoder);
      VideoEncoder.isConfigSupported = async (config) =>
        config.codec.startsWith(box) ? ask(config) : { supported: false };
    }, box);
    const hasH264 = () =>
      VideoEncoder.isConfigSupported({ codec: "avc1.42e028", width: 640, height: 480 });
    test.skip(box === "avc1" && !(await page.evaluate(hasH264)).supported, "no H.264 here");
    await app.fromFileMenu("Export");
    await app.field("To tick").fill("39");
    const { name, bytes } = await app.download("Video");
    expect([name, bytes.includes(box)]).toEqual(["stage-10-39.mp4", true]);
    expect(await played(page, bytes)).toEqual({ seconds: 7.5, height: 1080, pictures: 30 });
  });
}

test("a video can be cancelled, and a browser without an encoder says so", async ({
  app,
  page,
}) => {
  const saved = [];
  page.on("download", (download) => saved.push(download.suggestedFilename()));
  await app.open("example=rectangles");
  await app.fromFileMenu("Export");
  await app.button("Video").click();
  const progress = page.getByRole("progressbar", { name: "Exporting" });
  await expect.poll(() => progress.evaluate((bar) => bar.value)).toBeGreaterThan(0.05);
  await app.button("Cancel").click();
  await expect(progress).toBeHidden();
  await page.evaluate(() => delete window.VideoEncoder);
  await app.field("To tick").fill("3");
  await app.button("Video").click();
  await expect(app.alert).toContainText("no video encoder");
  await app.download("GIF");
  expect(saved).toEqual(["stage-0-3.gif"]);
});

test("labels stay text in SVG and TikZ", async ({ app, page }) => {
  const labels = ["<b>&", "\\input{x}%"];
  await app.open("scheme=direct");
  await app.openFile("steps.txt", labels.join("\n0\n0\n0\n"));
  await expect(page.getByText("2 solutions in 5 steps.")).toBeVisible();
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
