// A user who clicks and types at random. Any panic, console error or stale translation fails the scenario.
import assert from "node:assert/strict";
import { PAGES, field, open, pressIn, scenario, settle } from "./harness.js";
import { startTranslator } from "./translator.js";

const TEXTS = ["", "0", "1", "5", "30", "100", "300", "400 K", "1e4", "0.101418", "1,013", "x", "-1", "2;3", "50 %"];

scenario("a seeded wander over every page never stops the app", async (page, open) => {
  await open("calculator");
  await page.evaluate(startTranslator);
  const steps = await page.evaluate(async ({ pages, texts, count }) => {
    let seed = 11;
    const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
    const any = (selector) => pick([...document.querySelectorAll(selector)]);
    const leavesPage = /Copy|CSV|PNG|SVG|Print|QR|screen|file/;
    const moves = [
      () => (location.hash = `#/${pick(pages)}`),
      ...Array(5).fill(() => {
        const input = any("main input[type=text], main textarea");
        input?.focus();
        if (input) input.value = pick(texts);
        input?.dispatchEvent(new Event("input"));
      }),
      ...Array(2).fill(() => {
        const select = any("select");
        select.value = pick([...select.options]).value;
        select.dispatchEvent(new Event("change"));
      }),
      () => any("main input[type=radio], main input[type=checkbox], main a[href^='#']")?.click(),
      () => any("canvas")?.focus(),
      () => {
        const button = any("main button");
        if (button && !leavesPage.test(button.textContent)) button.click();
      },
    ];
    let step = 0;
    for (; step < count && !document.documentElement.classList.contains("crashed"); step++) {
      pick(moves)();
      // One turn of the event loop, in which the app takes the move.
      await window.scheduler.postTask(() => {}, { priority: "background" });
      if (window.staleTexts().length > 0) throw new Error(`${location.hash}: ${window.staleTexts()}`);
      if (/NaN|Infinity/.test(document.querySelector("main").textContent)) throw new Error(location.hash);
    }
    return step;
  }, { pages: PAGES, texts: TEXTS, count: 1200 });
  assert.equal(steps, 1200, page.url());
});

/** What the user has stored, as they would remember it. Each action gives what its Undo does, if it has one. */
class Model {
  lessons = [];
  formulas = [];
  /** The names of formulas that were removed. A lesson's view may bring one back, for the visit. */
  removed = [];
  #count = 0;

  constructor(pick) {
    this.pick = pick;
  }

  /** A real double click, half of the time. */
  press(page, name, scope = page) {
    return scope.getByRole("button", { name, exact: true }).click({ clickCount: this.pick([1, 2]) });
  }

  async openPanel(page) {
    if (await page.locator(".projector").count()) await page.keyboard.press("Escape");
    if (!(await page.locator(".lesson-panel").count())) await pressIn(page, "Present", "Lessons");
  }

  async chooseLesson(page, hasViews = false) {
    const lesson = this.pick(this.lessons.filter(({ captions }) => !hasViews || captions.length > 0));
    await this.openPanel(page);
    if (lesson) await this.press(page, lesson.title);
    return lesson;
  }

  actions = [
    async (page) => {
      await this.openPanel(page);
      await this.press(page, "New lesson");
      this.lessons.push({ title: `Lesson ${this.#count++}`, captions: [] });
      await field(page, "Title").fill(this.lessons.at(-1).title);
    },
    ...Array(3).fill(async (page) => {
      const lesson = await this.chooseLesson(page);
      if (!lesson) return;
      await open(page, "calculator");
      await this.press(page, "Add this view");
      lesson.captions.push(`Caption ${this.#count++}`);
      await field(page, `Caption of view ${lesson.captions.length}`).last().fill(lesson.captions.at(-1));
    }),
    ...Array(2).fill(async (page) => {
      const lesson = await this.chooseLesson(page, true);
      if (!lesson) return;
      await this.press(page, "Show view 1");
      await settle(page);
      await field(page, "Caption of view 1").first().fill((lesson.captions[0] = `Caption ${this.#count++}`));
    }),
    async (page) => {
      const lesson = await this.chooseLesson(page, true);
      if (!lesson) return;
      await this.press(page, "Remove view 1");
      const caption = lesson.captions.shift();
      return () => this.lessons.includes(lesson) && lesson.captions.unshift(caption);
    },
    async (page) => {
      const lesson = await this.chooseLesson(page);
      if (!lesson) return;
      await this.press(page, "Delete this lesson");
      this.lessons = this.lessons.filter((other) => other !== lesson);
      return () => this.lessons.push(lesson);
    },
    ...Array(2).fill(async (page) => {
      const formula = { name: this.pick(["Ash", "Birch", "Cedar"]), constant: 2000 + this.#count++ };
      const replaced = this.formulas.filter(({ name }) => name === formula.name);
      await open(page, `fit/formula?text=a-t&fit=0&name=${formula.name}&start-a=${formula.constant}`);
      await this.press(page, replaced.length > 0 ? "Replace the saved one of this name" : "Save this formula");
      this.formulas = [...this.formulas.filter((other) => !replaced.includes(other)), formula];
      await open(page, "calculator");
      if (replaced.length > 0) return () => (this.formulas = [...this.formulas.filter((other) => other !== formula), ...replaced]);
    }),
    async (page) => {
      const formula = this.pick(this.formulas);
      if (!formula) return;
      await open(page, "fit/formula");
      await this.press(page, "Remove", page.locator(".formulas li", { has: page.locator(`a[href*='start-a=${formula.constant}']`) }));
      this.formulas = this.formulas.filter((other) => other !== formula);
      this.removed.push(formula.name);
      return () => this.formulas.push(formula);
    },
  ];

  remembered() {
    return [...this.lessons.map(({ title, captions }) => `${title}: ${captions}`), ...this.formulas.map(({ name, constant }) => `${name} ${constant}`)].sort();
  }
}

/** What is in storage, and what the tab keeps only for the visit. */
async function kept(page, { removed }) {
  const read = (storage, key, kind) => page.evaluate(([storage, key, kind]) => JSON.parse(window[storage][key + kind] ?? "{}")[kind] ?? [], [storage, key, kind]);
  const saved = (kind) => read("localStorage", "steamlab.", kind);
  const guests = (kind) => read("sessionStorage", "steamlab.1.", kind);
  const lessons = [...(await saved("lessons")), ...(await guests("lessons"))];
  const formulas = [...(await saved("formulas")), ...(await guests("formulas")).filter(({ name }) => !removed.includes(name))];
  return [...lessons.map(({ title, views }) => `${title}: ${views.map((view) => view.caption)}`), ...formulas.map(({ name, constants }) => `${name} ${constants}`)].sort();
}

scenario("a seeded wander with double clicks, Back, reloads and two tabs loses and doubles nothing", async (first) => {
  let seed = 36;
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
  const model = new Model(pick);
  const tabs = [first, await first.context().newPage()].map((page) => ({ page, undos: [] }));
  for (const { page } of tabs) await open(page, "calculator");
  const moves = [
    ...model.actions.map((action) => async (tab) => tab.undos.push(...[await action(tab.page)].filter(Boolean))),
    ...Array(3).fill(async ({ page }) => {
      await page.evaluate(() => navigation.canGoBack && navigation.back().finished.then(() => {}));
      await settle(page);
    }),
    ...Array(2).fill(async ({ page, undos }) => {
      await page.evaluate(() => document.activeElement.blur());
      await page.keyboard.press("Control+z");
      undos.pop()?.();
    }),
    async (tab) => {
      await tab.page.reload();
      await tab.page.waitForSelector("main h1", { state: "attached" });
      tab.undos = [];
    },
  ];
  for (let step = 0; step < 120; step++) {
    const tab = pick(tabs);
    await tab.page.bringToFront();
    await pick(moves)(tab);
    await settle(tab.page);
    assert.deepEqual(await kept(tab.page, model), model.remembered(), `step ${step}`);
  }
  assert.ok(model.remembered().length > 2);
  for (const { page } of tabs) {
    await model.openPanel(page);
    await page.locator(".shelf").waitFor();
    assert.deepEqual((await page.locator(".shelf button").allInnerTexts()).slice(1).sort(), model.lessons.map(({ title }) => title).sort());
  }
}, { viewport: { width: 1366, height: 1100 } });
