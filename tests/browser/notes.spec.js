// A lecturer's own notes, with their pictures, as a talk and as homework.
import { expect, test } from "./app.js";

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40">
  <script>fetch("https://example.org/")</script><image href="https://example.org/a.png" /></svg>`;
const file = (name, mimeType, text) => ({ name, mimeType, buffer: Buffer.from(text) });
const widthOf = (image) => image.evaluate((image) => image.naturalWidth);

test("a lesson takes its pictures along, into its link too", async ({ app, page, browser }) => {
  await app.open();
  const lesson = file("talk.qmd", "", "# Talk\n## One\n![A wait](img/wait.svg)");
  await page.locator("[type=file]").setInputFiles([file("wait.svg", "image/svg+xml", SVG), lesson]);
  await expect(page).toHaveURL(/lesson-text/);
  const elsewhere = await browser.newPage();
  await elsewhere.goto(page.url());
  for (const tab of [page, elsewhere]) {
    await expect.poll(() => widthOf(tab.getByRole("img", { name: "A wait" }))).toBe(80);
  }
  await elsewhere.close();
});

test("a pasted photograph is scaled down, and outlasts a reload", async ({ app, page }) => {
  await app.open("view=my-lecture");
  await app.button("Add text").click();
  await app.field("Remarks").evaluate(async (field) => {
    const canvas = new OffscreenCanvas(3840, 600);
    const pixels = new ImageData(3840, 600);
    pixels.data.set(pixels.data.map((_, at) => (at % 4 === 3 ? 255 : (at * at) % 251)));
    canvas.getContext("2d").putImageData(pixels, 0, 0);
    const photo = await canvas.convertToBlob({ type: "image/jpeg", quality: 1 });
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File([photo], "my photo.jpg", { type: photo.type }));
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(app.field("Remarks")).toHaveValue("![](my-photo.jpg)");
  await page.reload();
  await expect.poll(() => widthOf(app.region("Preview").locator("img"))).toBe(1920);
});

test("a long list of errors leaves the stage in sight", async ({ app }) => {
  await app.open();
  await app.openFile("a.md", `# T\n## S\n${"$\\nope$\n\n".repeat(40)}`);
  await expect(app.alert).toContainText("line 81");
  const [list, row] = [await app.alert.boundingBox(), await app.process.boundingBox()];
  expect(list.y + list.height).toBeLessThan(row.y);
});

test("the deepest formula that is allowed is set @firefox", async ({ app, page }) => {
  await app.open("view=my-lecture");
  await app.button("Add text").click();
  await app.field("Remarks").fill(`$${"\\boxed{".repeat(16)}x${"}".repeat(16)}$`);
  await expect(page.locator(".enclosed")).toHaveCount(16);
});

test("a lecture's questions are set as homework, answered and marked", async ({ app, page }) => {
  await app.open("view=my-lecture");
  const blocks = "```stage\nlink: example=burst\n```\n```question\nask: Well?\nanswer: delay\n```";
  await app.openFile("a.md", `# T\n## S\n${blocks}`);
  await app.button("Hand out").click();
  await app.button("Homework").click();
  await expect(app.field("Link")).toHaveValue(/homework=Week/);
  await app.open((await app.field("Link").inputValue()).split("#")[1]);
  await app.field("Your name or number").fill("1001");
  await app.button("Begin").click();
  await app.field("Answer").fill("19");
  await app.button("Answer").click();
  await expect(page.getByRole("main")).toContainText("Your answer is 19.");
  await expect(app.button("Step")).toBeHidden();
  const { name, bytes } = await app.download("Save my answers");
  await app.openFile(name, bytes);
  await expect(app.region("Marks").getByRole("row").last()).toHaveText(/^100111Week 1/);
});

test("a list of the lecturer's appears item by item, before an audience alone", async ({
  app,
  page,
}) => {
  await app.open();
  await app.openFile("a.md", "# T\n## S\n::: incremental\n- First\n- Second\n:::");
  const items = app.region("Lesson").locator("li").filter({ visible: true });
  await expect(items).toHaveCount(2);
  await page.keyboard.press("s");
  await expect(items).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(items).toHaveText(["First"]);
});
