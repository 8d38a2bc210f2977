// The page as its tests see it: by role and accessible name, as a screen reader does.
import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";

// Each lesson that comes with the page, with the number of its steps.
export const LESSONS = readdirSync("www/lessons").map((file) => ({
  id: file.replace(/^\d\w*-|\.md$/g, ""),
  steps: readFileSync(`www/lessons/${file}`, "utf8").match(/^## /gm).length,
}));

class App {
  constructor(page) {
    this.page = page;
    this.pattern = page.getByRole("textbox", { name: "Pattern" });
    this.process = page.getByRole("slider", { name: "Process" });
    this.tick = page.getByRole("slider", { name: "Tick" });
    this.narration = page.getByRole("status", { name: "Narration" });
    this.alert = page.getByRole("alert");
    this.measures = this.region("Measures");
    this.findings = this.region("Findings");
    this.figures = page.locator(".stage .figures");
    this.tip = page.getByRole("note", { name: "Tip" });
    this.outputs = page.getByRole("group", { name: "Latest outputs" }).locator("text");
    this.buffered = page.getByRole("group", { name: "Buffered solutions" }).locator("text");
  }

  async open(fragment = "view=playground") {
    await this.page.goto("about:blank");
    await this.page.goto(`./#${fragment}`);
    await expect(
      this.page
        .locator(
          "svg.scene, .counting, .contents, .column, .text-alone, .builder, .handout, .signing, .marks",
        )
        .first(),
    ).toBeVisible();
  }

  // Keeps long work under way, by skipping the timer that asks for its slices. A stopped clock
  // would not do, since it may still fire a timer that has no delay.
  holdLongWork() {
    return this.page.evaluate(() => {
      const repeat = window.setInterval.bind(window);
      window.setInterval = (call, delay) => repeat(delay === 0 ? () => {} : call, delay || 1000);
    });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  list(name) {
    return this.page.getByRole("combobox", { name, exact: true });
  }

  field(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  region(name) {
    return this.page.getByRole("region", { name, exact: true });
  }

  async fromFileMenu(name) {
    await this.button("File").click();
    await this.button(name).click();
  }

  async fromSettings(name) {
    if (await this.region("What if").isHidden()) await this.button("Settings").click();
    await this.button(name).click();
  }

  async inViewMenu(act) {
    await this.button("View").click();
    await act();
    await this.button("View").click();
  }

  fromViewMenu(name) {
    return this.inViewMenu(() => this.button(name).click());
  }

  loadedFonts() {
    return this.page.evaluate(() =>
      [...document.fonts]
        .filter(({ status }) => status === "loaded")
        .map(({ family }) => family.replaceAll('"', "")),
    );
  }

  // The middle of a step on a linear axis, in the page's pixels.
  async pointAt(step) {
    const box = await this.process.boundingBox();
    const steps = Number(await this.process.getAttribute("aria-valuemax"));
    return [box.x + (box.width * (step - 0.5)) / steps, box.y + box.height / 2];
  }

  async drag(from, to = from) {
    const [start, end] = [await this.pointAt(from), await this.pointAt(to)];
    await this.page.mouse.move(...start);
    await this.page.mouse.down();
    await this.page.mouse.move(...end, { steps: 2 });
    await this.page.mouse.up();
  }

  // The name and the bytes of the file that a button saves.
  async download(button) {
    const started = this.page.waitForEvent("download");
    await this.button(button).click();
    const download = await started;
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  paste(text, target = "body") {
    return this.page.locator(target).evaluate((element, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      element.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);
  }

  async openFile(name, contents) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.fromFileMenu("Open");
    await (await chooser).setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });
  }
}

// Every test also fails on a console error, a breach of the policy, or a request to another host.
export const test = base.extend({
  app: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      if (![baseURL, "blob:", "file:"].some((start) => request.url().startsWith(start))) {
        faults.push(`requested ${request.url()}`);
      }
    });
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
