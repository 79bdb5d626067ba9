// Runs before the WebAssembly. It says what is happening, through the classes that
// style/base.css reads, and looks after the service worker.
(() => {
  const root = document.documentElement;
  root.classList.add("scripted");
  if (typeof WebAssembly !== "object") root.classList.add("without-wasm");
  if (/[?&]embed=1(&|$)/.test(location.hash)) root.classList.add("embedded");

  /** @param {Event} event */
  function describe(event) {
    if (event instanceof ErrorEvent) return event.message;
    if (event instanceof PromiseRejectionEvent) return String(event.reason);
    return `${event.target} did not load`;
  }

  /** @param {Event} event */
  function isTrap(event) {
    return event instanceof ErrorEvent && typeof WebAssembly === "object" && event.error instanceof WebAssembly.RuntimeError;
  }

  for (const type of ["error", "unhandledrejection"]) {
    addEventListener(type, (event) => {
      // An icon that fails to load is no reason to alarm anyone.
      if (event.target instanceof HTMLLinkElement) return;
      root.classList.add("broken");
      // A trap ends the app as a panic does, but never reaches its panic hook.
      if (isTrap(event)) root.classList.add("crashed");
      // For the tests in WebKit, whose driver cannot read the console. Later faults follow from the first.
      root.dataset.fault ??= describe(event);
    }, true);
  }

  // Only the packaged site has a service worker and the one-file download. A sandboxed frame has
  // no origin, and there it is an error even to ask for the worker.
  if (!root.hasAttribute("data-packaged") || origin === "null" || !("serviceWorker" in navigator)) return;

  /** @param {ServiceWorkerRegistration} registration */
  function offerUpdates(registration) {
    let controller = navigator.serviceWorker.controller;
    let wanted = false;
    const offer = () => root.classList.add("outdated");
    const offerIfWaiting = () => {
      // A busy WebKit hands the page to its first worker before it stops listing that one as waiting.
      const current = navigator.serviceWorker.controller;
      if (current && registration.waiting && registration.waiting !== current) offer();
    };
    const follow = () => registration.installing?.addEventListener("statechange", offerIfWaiting);
    registration.addEventListener("updatefound", follow);
    follow();
    offerIfWaiting();

    document.getElementById("update")?.addEventListener("click", () => {
      wanted = true;
      if (registration.waiting) registration.waiting.postMessage("take over");
      else location.reload();
    });
    navigator.serviceWorker.addEventListener("controllerchange", () => {
      // Another tab may have taken the update. The worker keeps this one's files, and it reloads when asked.
      if (wanted) location.reload();
      else if (controller && controller !== navigator.serviceWorker.controller) offer();
      controller = navigator.serviceWorker.controller;
    });
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden && navigator.onLine) registration.update().catch(() => {});
    });
  }

  // A worker that takes over later is of another release than this page.
  const ownWorker = navigator.serviceWorker.controller;
  // After the app's own downloads, so that the two do not compete for the network.
  addEventListener("SteamlabDownloadEnded", () => {
    ownWorker?.postMessage("started");
    navigator.serviceWorker.register("service-worker.js").then(offerUpdates).catch(() => {});
  }, { once: true });
})();
