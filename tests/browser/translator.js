// An imitation of the translator in Chrome, to be run in the page.

/**
 * Replaces every text node outside `translate="no"` by a `<font>` with the same text, now and whenever
 * the page changes. `window.staleTexts()` lists those that the app has since changed or removed in vain.
 */
export function startTranslator() {
  const originals = new WeakMap();
  const translate = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes.filter((node) => !node.parentElement.closest('font, script, style, noscript, [translate="no"]'))) {
      const font = document.createElement("font");
      font.textContent = node.data;
      node.replaceWith(font);
      node.remove = () => (node.data = "(removed)");
      originals.set(font, node);
    }
  };
  translate();
  new MutationObserver(translate).observe(document.body, { childList: true, subtree: true });
  window.staleTexts = () => [...document.querySelectorAll("font")]
    .filter((font) => originals.get(font).data !== font.textContent)
    .map((font) => `“${font.textContent}” should be “${originals.get(font).data}”`);
}
