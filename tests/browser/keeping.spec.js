// Work and notes as a real browser treats them: tabs, reloads, sites and a storage that is full.
import { copyFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { inflateRawSync } from "node:zlib";
import { expect, test } from "./app.js";

const HOMEWORK = "view=practice&homework=Week+3&practice=queue&level=1";
const NOTED = "# Talk\n## One\n```stage\nlink: example=burst\n```\n<!-- zanzibar -->";

function leaks(text) {
  const unpacked = (run) => {
    try {
      return String(inflateRawSync(Buffer.from(run, "base64url")));
    } catch {
      return "";
    }
  };
  return text.includes("zanzibar") || (text.match(/[\w-]{20,}/g) ?? []).map(unpacked).some(leaks);
}

async function writeALecture(app, title) {
  await app.open("view=my-lecture");
  await app.button("Add text").click();
  await app.field("Title").fill(title);
}

async function sign(app) {
  await app.field("Your name or number").fill("1001");
  await app.button("Begin").click();
}

async function move(app, stop) {
  await app.field("Stops at step").fill(String(stop));
  await app.field("Left in the buffer").fill("1");
  await app.button("Output").click();
}

test("a reload straight after many edits has the last one @firefox", async ({ app, page }) => {
  await app.open();
  await app.pattern.evaluate(async (field) => {
    for (let count = 1; count <= 60; count += 1) {
      field.value = `x${count}`;
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await page.reload();
  await expect(app.pattern).toHaveValue("x60");
  await expect(page).toHaveURL(/pattern=x60/);
});

test("two tabs share a sheet, and its link asks who is there", async ({ app, page, context }) => {
  const other = new app.constructor(await context.newPage());
  for (const tab of [app, other]) {
    await tab.open(HOMEWORK);
    await sign(tab);
  }
  await move(other, 3);
  await move(other, 6);
  await expect(page.getByRole("main")).toContainText("Turn 3.");
  await app.download("Save my answers");
  await expect(page.getByRole("main")).toContainText("Saved as a file, but not finished");

  await app.open("lesson=contents");
  await expect(page.getByRole("main")).toContainText("Homework: Week 3 (not finished)");
  await page.getByRole("link", { name: "Homework: Week 3" }).click();
  await sign(app);
  await app.button("Remove my work").click();
  await expect(other.field("Your name or number")).toBeVisible();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("1001");
});

test("lectures go by name, and a cleared one outlasts a reload", async ({ app, page }) => {
  await writeALecture(app, "Week 1");
  await app.list("Lecture").selectOption("Start a new lecture");
  await app.button("Add text").click();
  await app.field("Title").fill("Week 2");
  await app.button("Clear").click();
  await page.reload();
  await app.list("Lecture").selectOption("Week 2");
  await expect(app.field("Heading")).toHaveValue("A new step");
  await app.list("Lecture").selectOption("Week 1");
  await expect(page.getByRole("main")).toContainText("Not saved as a file");
  await app.button("Hand out").click();
  expect((await app.download("Markdown")).name).toBe("week-1.md");
  await expect(page.getByRole("main")).toContainText("✓ Saved as a file");
});

test("two sites on one host keep their lectures apart", async ({ app, page, baseURL }) => {
  await page.route("**/other/**", async (route) =>
    route.fulfill({
      response: await route.fetch({ url: route.request().url().replace("other/", "") }),
    }),
  );
  await app.open();
  await page.evaluate(() => localStorage.setItem("evenpace-memory lecture", "title=Old&heading=A"));
  await app.open("view=my-lecture");
  await app.field("Title").fill("Changed here");
  await page.goto(`${baseURL}other/#view=my-lecture`);
  await expect(app.list("Lecture").getByRole("option")).toHaveText(["Old", "Start a new lecture"]);
  await page.goto(`${baseURL}index.html#view=my-lecture`);
  await expect(app.list("Lecture").getByRole("option")).toHaveText([/Changed here/, /Start a new/]);
});

test("a full storage is told for as long as it lasts, and leaving asks", async ({ app, page }) => {
  await page.addInitScript(() => {
    const set = Storage.prototype.setItem;
    Storage.prototype.setItem = function (...entry) {
      if (this === localStorage) throw new DOMException("full", "QuotaExceededError");
      set.apply(this, entry);
    };
    Object.assign(navigator.storage ?? {}, {
      persist: async () => Object.assign(window, { askedToPersist: true }),
    });
  });
  await writeALecture(app, "Week 1");
  await app.field("Remarks").fill("More");
  await expect(app.alert).toContainText("a reload would lose your lecture");
  expect(await page.evaluate(() => window.askedToPersist)).toBe(true);
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe("beforeunload");
});

test("a file's links have neither the notes nor the folder", async ({ app, page }, info) => {
  const alone = info.outputPath("evenpace.html");
  await copyFile("dist/evenpace.html", alone);
  await page.goto(`${pathToFileURL(alone)}#view=playground`);
  await app.openFile("talk.md", NOTED);
  await expect(page).toHaveURL(/lesson-text=/);
  expect(leaks(page.url())).toBe(false);
  await page.reload();

  await app.fromFileMenu("Share");
  await expect(app.field("Link")).toHaveValue(/^evenpace\.html#view=lessons/);
  await app.field("Your site’s address").fill("example.org/course/");
  await expect(app.field("Link")).toHaveValue(/^https:\/\/example\.org\/course\/#view=lessons/);
  const outputs = [await app.field("Link").inputValue(), await app.field("Embed").inputValue()];
  await app.button("Close").click();
  await app.fromFileMenu("Handout");
  outputs.push(String((await app.download("Save as HTML")).bytes));
  expect(outputs.filter((output) => leaks(output) || output.includes("file:"))).toEqual([]);

  await app.openFile("broken.md", "# Broken\n## One\n{{nope}}");
  await expect(app.alert).toContainText("broken.md");
  await expect(app.button("Print")).toBeDisabled();
  await app.button("Back to the lesson").click();
  await app.fromFileMenu("Save");
  expect(leaks(String((await app.download("Lesson")).bytes))).toBe(true);
});

test("a folder of homework is marked, whether chosen or dropped", async ({ app, page }) => {
  const [folder, rows] = ["tests/fixtures/homework-1", app.region("Marks").getByRole("row")];
  await app.open("view=practice&task=mark");
  const chooser = page.waitForEvent("filechooser");
  await app.button("Choose a folder").click();
  await (await chooser).setFiles(folder);
  await expect(rows).toHaveCount(3);

  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [`${process.cwd()}/${folder}`], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await browser.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  }
  await expect(rows.filter({ hasText: "homework-1/student-7" })).toHaveText(
    Array(2).fill(/is the same/),
  );
});

test("the start page leads back to a lesson that stands still", async ({ app, page }) => {
  await app.open("lesson=details&step=who-is-next");
  await page.evaluate(() => sessionStorage.clear());
  await app.open("");
  await expect(app.button("Pause")).toBeVisible();
  await page.getByRole("link", { name: "Continue your lesson" }).click();
  await expect(app.tick).toHaveValue("15");
  await expect(app.button("Play")).toBeVisible();
});

test("an address that changes while the page loads is followed", async ({ app, page }) => {
  await page.addInitScript(() => {
    const open = IDBFactory.prototype.open;
    IDBFactory.prototype.open = function (...name) {
      location.hash = "pattern=x7";
      return open.apply(this, name);
    };
  });
  await app.open("stored=1");
  await expect(app.pattern).toHaveValue("x7");
});

test("a held key writes the history no more often than Safari allows", async ({ app, page }) => {
  await app.open("lesson=1");
  const [writes, seconds] = await page.evaluate(async () => {
    let writes = 0;
    for (const name of ["pushState", "replaceState"]) {
      const write = history[name].bind(history);
      history[name] = (...entry) => {
        writes += 1;
        write(...entry);
      };
    }
    const start = performance.now();
    for (let press = 0; press < 120; press += 1) {
      const key = press % 2 ? "p" : "n";
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
    return [writes, (performance.now() - start) / 1000];
  });
  expect(writes).toBeGreaterThan(10);
  expect(writes).toBeLessThan(23 + 2.5 * seconds);
});

test("a click on Practice's current tab keeps the process", async ({ app, page }) => {
  await app.open("view=practice&level=2&seed=4&turns=2");
  await app.button("Be the scheduler").click();
  await expect(page.getByRole("main")).toContainText("Turn 3 of");
});
