import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";

test("a step list opens, its labels stay text, and they survive a reload", async ({
  app,
  page,
}) => {
  await app.open("scheme=direct");
  await app.openFile("steps.txt", "\ufeff<b>&\r\n0\r\n\r\n *é$_ \r\n");
  await expect(
    page.getByText("Read steps.txt as a step list: 2 solutions in 4 steps."),
  ).toBeVisible();
  await page.keyboard.press("End");
  await expect(app.outputs).toHaveText(["<b>&", "*é$_"]);
  await expect(page).toHaveURL(/#data=.*tick=5$/);
  await page.reload();
  await expect(app.outputs).toHaveText(["<b>&", "*é$_"]);
});

test("a dropped file opens, and opening can be undone", async ({ app, page }) => {
  await app.open();
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["(x..)3\n"], "pattern.txt"));
    return data;
  });
  await page.dispatchEvent("main", "dragover", { dataTransfer });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByText("as a pattern: 3 solutions in 7 steps")).toBeVisible();
  await expect(app.pattern).toHaveValue("(x..)3");
  await app.button("Undo").click();
  await expect(app.pattern).toHaveValue("x31 .32 x");
});

test("an unreadable file names its line and leaves the screen", async ({ app }) => {
  await app.open("tick=19");
  await app.openFile("long.txt", `a\n\n${"b".repeat(1001)}`);
  await expect(app.alert).toContainText("long.txt: line 3: the label has 1,001 characters");
  await app.openFile("picture.png", [0x89, 0x50, 0x4e, 0x47, 0, 0]);
  await expect(app.alert).toContainText("not plain text");
  await expect(app.outputs).toHaveText(["3"]);
});

test("a log in seconds opens with a step that fits, or with the one that is typed", async ({
  app,
}) => {
  await app.open("scheme=direct");
  await app.openFile("log.csv", "Time (s);Solution\r\n0,5;a\r\n2;b\r\n");
  await expect(app.pattern).toHaveValue(".4 x .14 x");
  await app.field("Time unit").fill("0.5");
  await app.field("Time unit").press("Enter");
  await expect(app.pattern).toHaveValue("x .2 x");
  await expect(app.field("Time unit")).toHaveValue("0.5");
});

test("pasted numbers are offered in both readings, and a pasted link opens", async ({ app }) => {
  await app.open();
  await app.paste("3\r\n5\r\n", "#pattern");
  await expect(app.alert).toContainText("as a table, or as a step list");
  await app.button("Read as a table").click();
  await expect(app.pattern).toHaveValue(".2 x . x");
  await app.list("Read as").selectOption("step-list");
  await expect(app.pattern).toHaveValue("x2");
  await app.paste("https://example.org/#pattern=x7");
  await expect(app.pattern).toHaveValue("x7");
});

test("each saved file opens again, and a formula in a label stays text", async ({ app, page }) => {
  await app.open("scheme=queue");
  await app.openFile("steps.txt", "=1+1\n\nb");
  await expect(app.pattern).toHaveValue("x . x");
  await app.fromFileMenu("Save");
  const files = [];
  for (const kind of ["Scenario", "Process", "Outputs"]) {
    files.push(await app.download(kind));
  }
  expect(files[1].bytes.toString()).toBe("step,label\n1,'=1+1\n3,b\n");
  for (const { name, bytes } of files) {
    await app.open("scheme=direct");
    await app.openFile(name, bytes);
    await expect(app.list("Scheme")).toHaveValue(name.endsWith("json") ? "queue" : "direct");
    await expect(app.pattern).toHaveValue("x . x");
    await page.keyboard.press("End");
    await expect(app.outputs).toHaveText(["=1+1", "b"]);
  }
});

const TOO_LARGE = `${"a".repeat(900)}\n`.repeat(3000);

test("a process too large for the address survives a reload, and Share offers its file", async ({
  app,
  page,
}) => {
  await app.open("scheme=queue");
  await app.openFile("large.txt", TOO_LARGE);
  await expect(page).toHaveURL(/#stored=\d+&scheme=queue$/);
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/tick=1$/);
  await page.reload();
  await expect(app.pattern).toHaveValue("x3000");
  await expect(app.tick).toHaveValue("1");
  const before = page.url();
  await app.process.press("Enter");
  await expect(page).toHaveURL(
    (url) => /#stored=/.test(url.hash) && url.href.split("&")[0] !== before.split("&")[0],
  );
  await expect(app.pattern).toHaveValue(". x2999");
  await page.goto(before);
  await expect(app.pattern).toHaveValue("x3000");
  await app.fromFileMenu("Share");
  await expect(app.alert).toContainText("send the file instead");
  expect((await app.download("Scenario")).bytes.length).toBeGreaterThan(TOO_LARGE.length);
});

test("a second tab keeps its stored process however often the first edits its own", async ({
  app,
  page,
}) => {
  await app.open("scheme=queue");
  await app.openFile("large.txt", TOO_LARGE);
  await expect(page).toHaveURL(/#stored=/);
  const second = await page.context().newPage();
  const pattern = second.getByRole("textbox", { name: "Pattern" });
  await second.goto(page.url());
  await expect(pattern).toHaveValue("x3000");
  for (let edit = 0; edit < 16; edit++) {
    const [before] = page.url().split("&");
    await app.process.press("Enter");
    await expect(page).toHaveURL((url) => url.href.split("&")[0] !== before);
  }
  await second.reload();
  await expect(pattern).toHaveValue("x3000");
});

test("a stored process that is not on show survives a reload", async ({ app, page }) => {
  await app.open("scheme=queue");
  await app.openFile("large.txt", TOO_LARGE);
  await expect(page).toHaveURL(/#stored=/);
  await app.button("Lessons").click();
  await expect(page).toHaveURL(/lesson=/);
  await page.reload();
  await app.button("Playground").click();
  await expect(app.pattern).toHaveValue("x3000");
});

for (const [fault, breakStorage] of Object.entries({
  forbidden: () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("", "SecurityError");
    };
  },
  full: () => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...entry) {
      const request = put.apply(this, entry);
      this.transaction.abort();
      return request;
    };
  },
})) {
  test(`storage that is ${fault} costs only a notice`, async ({ app, page }) => {
    await page.addInitScript(breakStorage);
    await app.open();
    await app.openFile("large.txt", TOO_LARGE);
    await expect(page.getByText("a reload will not bring it back")).toBeVisible();
    await expect(app.pattern).toHaveValue("x3000");
  });
}

test("a doubtful log shows its first rows, where its columns are picked", async ({ app }) => {
  await app.open();
  await app.openFile("run.log", "size\tat\twhat\n7\t0.2\ta\n3\t0.5\tb\n");
  await app.list("Read as").selectOption("csv");
  await expect(app.region("First rows").getByRole("row")).toHaveCount(4);
  await app.button("Times in column 2").click();
  await app.button("Leave out column 1").click();
  await app.button("Labels in column 3").click();
  await expect(app.pattern).toHaveValue(". x .2 x");
  await app.page.keyboard.press("End");
  await expect(app.outputs).toHaveText([/[ab]/, /[ab]/]);
});

test("a click on a solver's line shows the lines taken before they are read", async ({
  app,
  page,
}) => {
  await app.open("pattern=x3");
  await app.openFile("cp-sat.log", readFileSync("tests/fixtures/solvers/cp-sat.log", "utf8"));
  const lines = page.getByRole("list", { name: "Lines" });
  await lines.getByRole("button", { name: /#7 / }).click();
  await expect(page.getByText("11 lines taken, and 150 left out.")).toBeVisible();
  await expect(lines.getByRole("button", { pressed: true })).toHaveCount(11);
  await expect(app.pattern).toHaveValue("x3");
  await app.button("Read 11 lines").click();
  await expect(app.pattern).toHaveValue(".99 x11");
});

test("a process that was cut says so after a reload too", async ({ app, page }) => {
  await app.open();
  await app.openFile("a.json", '{"format":1,"process":{"pattern":"x.x","complete":false}}');
  await expect(page).toHaveURL(/#data=/);
  await page.reload();
  await expect(page.getByRole("note")).toContainText("Cut short");
});
