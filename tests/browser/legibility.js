/**
 * Runs in the page, and returns a line for each text that cannot be read whole. Text may lie
 * beyond the edge of a box that scrolls, and under a bar that stays while the page scrolls.
 *
 * A slide has a `leastSize` for its type, in pixels. Nothing on it may scroll.
 */
export async function illegibleTexts(leastSize = 0) {
  const SLACK = 1.5;
  const faults = new Set();
  const report = (fault, text) => faults.add(`${fault}: “${text.trim().slice(0, 50)}”`);
  const frame = () => new Promise(requestAnimationFrame);
  const ancestors = (element) => (element ? [element, ...ancestors(element.parentElement)] : []);
  // What is only for a screen reader is cut away on purpose.
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true })
    && ancestors(element).every((each) => getComputedStyle(each).clipPath === "none");

  const texts = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node.data.trim() && !node.parentElement.closest("select, textarea") && isShown(node.parentElement)) texts.push(node);
  }
  const linesOf = (node) => {
    const range = document.createRange();
    range.selectNodeContents(node);
    return [...range.getClientRects()].filter((line) => line.width > 2);
  };

  /** Whether a line is "whole", "cut" by a box, or "scrolled" out of one. */
  function standing(node, line) {
    // A line's box is taller than its letters.
    const inset = 0.2 * line.height;
    for (const box of ancestors(node.parentElement)) {
      const { overflowX, overflowY } = getComputedStyle(box);
      if (overflowX === "visible" && overflowY === "visible") continue;
      const edges = box.getBoundingClientRect();
      const isOutAcross = line.left < edges.left - SLACK || line.right > edges.right + SLACK;
      const isOutDown = line.top + inset < edges.top - SLACK || line.bottom - inset > edges.bottom + SLACK;
      const cuts = (overflow) => ["hidden", "clip"].includes(overflow);
      if ((isOutAcross && cuts(overflowX)) || (isOutDown && cuts(overflowY))) return "cut";
      if (isOutAcross || isOutDown) return "scrolled";
    }
    return line.left < -SLACK || line.right > document.documentElement.clientWidth + SLACK ? "cut" : "whole";
  }

  function isOnTop(node, line) {
    return [line.left + 2, (line.left + line.right) / 2, line.right - 2].every((x) => {
      const top = document.elementsFromPoint(x, (line.top + line.bottom) / 2).find((each) => getComputedStyle(each).opacity !== "0");
      // The parts of a typeset formula reach over each other.
      return top?.contains(node) || node.parentElement.contains(top) || top?.closest("math")?.contains(node);
    });
  }

  const unread = new Set(texts);
  const covered = new Set();
  for (let top = 0; top < document.documentElement.scrollHeight; top += innerHeight / 3) {
    scrollTo(0, top);
    await frame();
    for (const node of unread) {
      const lines = linesOf(node);
      if (lines.length === 0 || lines.some((line) => line.top < 0 || line.bottom > innerHeight)) continue;
      if (lines.some((line) => standing(node, line) === "cut")) report("clipped", node.data);
      const isClear = lines.every((line) => standing(node, line) !== "whole" || isOnTop(node, line));
      if (isClear) unread.delete(node);
      else covered.add(node);
    }
  }
  for (const node of covered.intersection(unread)) report("covered", node.data);

  for (const input of [...document.querySelectorAll("input[type=text]")].filter(isShown)) {
    if (input.scrollWidth > input.clientWidth + SLACK) report("clipped in its field", input.value);
  }
  for (const select of [...document.querySelectorAll("select")].filter(isShown)) {
    // A copy with only the chosen option takes the width that this needs.
    const copy = select.cloneNode();
    copy.append(...[...select.selectedOptions].map((option) => option.cloneNode(true)));
    copy.style.cssText = "position: absolute; width: auto; min-width: 0; max-width: none";
    select.after(copy);
    const needed = copy.offsetWidth;
    copy.remove();
    if (needed > select.offsetWidth + SLACK) report("clipped in its menu", copy.textContent);
  }
  if (leastSize > 0) {
    // A chart takes the size of its text from its frame, and sets its labels a tenth smaller.
    const sizes = [
      ...texts.filter((node) => !node.parentElement.closest("sub, sup, math *, svg")).map((node) => [node.parentElement, 1, node.data]),
      ...[...document.querySelectorAll("math")].filter(isShown).map((math) => [math, 1, math.textContent]),
      ...[...document.querySelectorAll("svg text")].map((text) => [text, text.getScreenCTM().a, text.textContent]),
      ...[...document.querySelectorAll(".frame")].map((frame) => [frame, 0.9, "a chart’s labels"]),
    ];
    const sizeOf = ([element, scale]) => scale * parseFloat(getComputedStyle(element).fontSize);
    const [smallest] = sizes.sort((a, b) => sizeOf(a) - sizeOf(b));
    if (sizeOf(smallest) < leastSize) report(`only ${sizeOf(smallest).toFixed(1)} px`, smallest[2]);
    for (const box of [...document.querySelectorAll("*")].filter(isShown)) {
      const canScroll = box === document.documentElement || /auto|scroll/.test(getComputedStyle(box).overflow);
      if (canScroll && (box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)) report("scrolls", box.className || box.tagName);
    }
    for (const chart of document.querySelectorAll("canvas")) {
      const { left, top, width, height } = chart.getBoundingClientRect();
      const corners = [[0.01, 0.01], [0.99, 0.01], [0.01, 0.99], [0.99, 0.99]];
      if (corners.some(([x, y]) => document.elementFromPoint(left + x * width, top + y * height) !== chart)) report("covered", "a chart");
      if (height < innerHeight / 2) report("too low", "a chart");
    }
  }
  if (document.documentElement.scrollWidth > document.documentElement.clientWidth) faults.add("the page scrolls sideways");
  return [...faults];
}
