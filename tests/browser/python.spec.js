import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { expect, test } from "./app.js";

const LOADING = { timeout: 90_000 };
const UNION = "example=python-union";

async function savedRecording(app) {
  await app.fromFileMenu("Save");
  const { bytes } = await app.download("Scenario");
  await app.page.keyboard.press("Escape");
  return JSON.parse(bytes).process.recording;
}

async function run(app) {
  await app.button("Run").click();
  await expect(app.button("Stop")).toBeHidden(LOADING);
}

test("a recording is stepped through without Python", async ({ app, page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await app.open(`${UNION}&tick=600`);
  const lines = app.region("Code").getByRole("listitem");
  await expect(lines.nth(6)).toContainText("50%");
  await app.button("Run to line 9").click();
  await expect(lines.nth(8).getByRole("img", { name: /^M\[/ })).toHaveCount(1);
  await expect(page.getByRole("group", { name: "Variables" })).toContainText(/line 9.*row = 200/);
  await app.list("Example").selectOption("python-paths");
  await app.button("Graph").click();
  await expect(app.region("Graph")).toContainText("M[0]");
  expect(requests.filter((url) => /\/python-/.test(url))).toEqual([]);
});

test("each example's recording is what a fresh run gives", async ({ app }) => {
  await app.open(UNION);
  for (const file of readdirSync("www/python/examples").filter((name) => name.endsWith(".py"))) {
    const path = `www/python/examples/${file}`;
    await app.openFile(file, readFileSync(path));
    await expect(app.page.getByRole("note")).toContainText("not been run");
    await run(app);
    await expect(app.page.getByRole("note")).toBeHidden();
    expect(await savedRecording(app)).toEqual(
      JSON.parse(readFileSync(path.replace(/py$/, "json"))),
    );
  }
});

test("typing indents and runs, faults are marked, and endless scripts are cut", async ({
  app,
  page,
}) => {
  await app.open(`${UNION}&scheme=direct&tick=end`);
  const editor = app.field("Program");
  await editor.fill("");
  await editor.pressSequentially("for n in 'ab':\nprint(n)");
  await expect(editor).toHaveValue("for n in 'ab':\n    print(n)");
  await expect(app.outputs).toHaveText(["a", "b"], LOADING);

  await editor.fill("x = 1\nimport networkx");
  await expect(app.alert).toContainText(/line 2: ModuleNotFoundError.*evenpace save/);
  await expect(app.region("Code").locator(".faulty .line")).toHaveText("2");
  await page.reload();
  await expect(editor).toHaveValue("x = 1\nimport networkx");
  await expect(app.outputs).toHaveText(["a", "b"]);

  await editor.fill(
    "print(7)\nwhile True:\n    try:\n        while True:\n            pass\n    except: pass",
  );
  await expect(page.getByRole("note")).toContainText("stops at 1,000,000 steps", LOADING);
  await editor.fill("print(8)\nsum(range(10 ** 15))");
  await expect(async () => {
    await app.button("Run").click();
    await expect(app.region("Program")).toContainText("Running", LOADING);
    await page.waitForTimeout(2500);
    await app.button("Stop").click();
    await expect(page.getByRole("note")).toContainText("it was stopped", { timeout: 1000 });
  }).toPass(LOADING);
  await expect(app.outputs).toHaveText(["8"]);
});

// Without the `app` fixture's watch on the console, since the browser reports each refusal there.
test("Python reaches neither the network nor the page's storage @firefox", async ({ page }) => {
  let requests = 0;
  const server = createServer((_, response) => {
    requests += 1;
    response.setHeader("access-control-allow-origin", "*").end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const script = `import js
def works(code):
    try:
        js.eval(code)
        return 1
    except Exception:
        return 0
js.eval("fetch('${url}').catch(() => {}); import('${url}').catch(() => {})")
request = works("var r = new XMLHttpRequest(); r.open('GET', '${url}', false); r.send()")
print(works("1"), request, works("localStorage.length"), works("indexedDB.open('a')"), js.origin)`;
  await page.goto(`./#${UNION}&scheme=direct&tick=end`);
  await page.getByRole("textbox", { name: "Program", exact: true }).fill(script);
  const outputs = page.getByRole("group", { name: "Latest outputs" }).locator("text");
  await expect(outputs).toHaveText(["1 0 0 0 null"], LOADING);
  await page.waitForTimeout(500);
  server.close();
  expect(requests).toBe(0);
});
