// The host of a web page. It passes intents on and shows the frames that come back.
// In the live page Python makes each frame. In an exported page they were made beforehand.
// All wording, mathematics and layout are in the frames: see zerogui/export/web/markup.py.

/**
 * @typedef {{do: string, [detail: string]: unknown}} Intent
 * @typedef {object} Reply
 * @property {string} html
 * @property {string} address what follows the # of the page's address
 * @property {string} [stored] what to keep in the browser
 * @property {{name: string, text: string, isPage: boolean}} [file] what to save
 * @typedef {(intent: Intent) => Promise<Reply>} Source
 */

const STORED = "zerogui";
document.documentElement.classList.add("scripted");

/** @param {string} id */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Viewers of attachments and private windows may refuse storage and history. The page needs neither.
 * @template T
 * @param {() => T} work
 */
function ifAllowed(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/**
 * Python in a worker, which answers in the order of the intents.
 * @returns {Source}
 */
function livingSource() {
  // A page from file:// may start a module only from a data address.
  const script = encodeURIComponent(part("worker").textContent ?? "");
  const worker = new Worker(`data:text/javascript;charset=utf-8,${script}`, { type: "module" });
  worker.postMessage(part("python").textContent);
  return (intent) =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) =>
        data.reply ? resolve(JSON.parse(data.reply)) : reject(data.error);
      worker.onerror = (event) => reject(event.message);
      worker.postMessage({
        ...intent,
        width: document.documentElement.clientWidth,
        height: innerHeight,
        touch: matchMedia("(pointer: coarse)").matches,
        stored: ifAllowed(() => localStorage.getItem(STORED)) ?? "",
      });
    });
}

/**
 * The frames in the page. The address "18" is that frame, and "18+" also stops at every step.
 * @returns {Source}
 */
function storedSource() {
  const frames = /** @type {HTMLElement[]} */ ([...part("frames").children]);
  let [address, every] = ["", false];
  return async (intent) => {
    if (intent.do === "start" || intent.do === "navigate") {
      every = String(intent.address).endsWith("+");
      address = String(intent.address).replace("+", "") || String(intent.opening);
    } else if (intent.do === "keys") {
      every = !intent.value;
    } else if (Array.isArray(intent.among)) {
      address = intent.among[Number(intent.value)];
    } else {
      address = String((every && intent.every) || intent.to);
    }
    const found =
      frames.find((each) => each.dataset.address === address) ??
      frames.find((each) => Number(each.dataset.address) >= (Number.parseInt(address, 10) || 0)) ??
      frames[frames.length - 1];
    const frame = /** @type {HTMLElement} */ (found.cloneNode(true));
    frame.querySelector("[data-id=keys]")?.toggleAttribute("checked", !every);
    address = frame.dataset.address ?? "";
    return { html: frame.outerHTML, address: every ? `${address}+` : address };
  };
}

/**
 * Makes `old` like `fresh`. What stays keeps its focus, its scroll and any drag on it.
 * @param {Element} old
 * @param {Element} fresh
 */
function update(old, fresh) {
  const changed = (/** @type {string} */ name) =>
    old.getAttribute(name) !== fresh.getAttribute(name);
  if (old instanceof HTMLInputElement && fresh instanceof HTMLInputElement) {
    if (old.value !== fresh.value && (changed("value") || old !== document.activeElement)) {
      old.value = fresh.value;
    }
    old.checked = fresh.checked;
  }
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (name === "open" || !changed(name)) continue; // the reader opens and closes
    if (value === null) old.removeAttribute(name);
    else old.setAttribute(name, value);
  }
  const chosen = fresh instanceof HTMLSelectElement ? fresh.value : "";
  updateChildren(old, [...fresh.childNodes]);
  if (old instanceof HTMLSelectElement) old.value = chosen;
}

/**
 * @param {Element} parent
 * @param {ChildNode[]} wanted
 */
function updateChildren(parent, wanted) {
  const kind = (/** @type {Node} */ node) =>
    node instanceof HTMLElement ? `${node.nodeName} ${node.dataset.id}` : "";
  const left = [...parent.childNodes];
  for (const fresh of wanted) {
    const at = kind(fresh) ? left.findIndex((old) => kind(old) === kind(fresh)) : -1;
    if (at < 0) {
      parent.insertBefore(fresh, left[0] ?? null);
      continue;
    }
    for (const skipped of left.splice(0, at)) skipped.remove();
    update(/** @type {Element} */ (left.shift()), /** @type {Element} */ (fresh));
  }
  for (const old of left) old.remove();
}

/** How far down the window can be read, above the bar with Back and Step. */
const fold = () => part("page").querySelector("nav")?.getBoundingClientRect().top ?? innerHeight;

/**
 * Scrolls as little as shows all of them, or else the top of the highest.
 * @param {Element[]} elements
 */
function reveal(elements) {
  const boxes = elements.map((each) => each.getBoundingClientRect());
  const up = Math.min(...boxes.map((box) => box.top - 8));
  scrollBy(0, Math.min(up, Math.max(0, ...boxes.map((box) => box.bottom - fold()))));
}

/** @param {string} html */
function show(html) {
  const page = part("page");
  const before = /** @type {HTMLElement | null} */ (page.firstElementChild)?.dataset.id;
  const focused = page.contains(document.activeElement) ? document.activeElement : null;
  const template = document.createElement("template");
  template.innerHTML = html;
  updateChildren(page, [...template.content.childNodes]);

  const frame = /** @type {HTMLElement} */ (page.firstElementChild);
  if (frame.dataset.id !== before) scrollTo(0, 0);
  reveal([...page.querySelectorAll("[data-reveal]")]);
  if (focused && !focused.isConnected) {
    const same = `[data-id="${CSS.escape(focused.getAttribute("data-id") ?? "")}"]`;
    const next = page.querySelector(same) ?? page.querySelector("[data-focus]");
    if (next instanceof HTMLElement || next instanceof SVGElement)
      next.focus({ preventScroll: true });
  }
  document.title = frame.dataset.title ?? document.title;
  part("speech").textContent = frame.dataset.speech ?? "";
}

/** @param {NonNullable<Reply["file"]>} file */
function save({ name, text, isPage }) {
  const link = document.createElement("a");
  const content = isPage ? [text, part("runtime").outerHTML] : [text];
  link.href = URL.createObjectURL(new Blob(content, { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

let retry = 0;

/**
 * Browsers refuse many changes in a few seconds, as when a slider is dragged. The last must stay.
 * @param {string} address
 */
function setAddress(address) {
  clearTimeout(retry);
  if (location.hash.slice(1) === address) return;
  ifAllowed(() => history.replaceState(null, "", `#${address}`));
  if (location.hash.slice(1) !== address) retry = setTimeout(setAddress, 1000, address);
}

/**
 * Returns the function that sends an intent. While one is being answered, the others wait.
 * @param {Source} source
 */
function sender(source) {
  /** @type {Intent[]} */
  const waiting = [];

  /** @param {Intent} intent */
  async function answer(intent) {
    const { html, address, stored, file } = await source(intent);
    show(html);
    setAddress(address);
    if (stored !== undefined) ifAllowed(() => localStorage.setItem(STORED, stored));
    if (file) save(file);
  }

  return async (/** @type {Intent} */ intent) => {
    // Of the places that a slider passes, only the latest matters.
    if (intent.latest && waiting.length > 1 && waiting.at(-1)?.do === intent.do) waiting.pop();
    if (waiting.push(intent) > 1) return;
    part("page").setAttribute("aria-busy", "true");
    for (; waiting.length; waiting.shift()) {
      document.body.dataset.state = await answer(waiting[0]).then(
        () => "ready",
        (error) => {
          console.error(error);
          return document.body.dataset.state === "starting" ? "unable" : "failed";
        },
      );
      if (document.body.dataset.state === "unable") return; // and later intents wait for ever
    }
    part("page").removeAttribute("aria-busy");
  };
}

/**
 * Each control holds its intent as JSON in data-do, and its keys in data-keys.
 * @param {(intent: Intent) => void} send
 */
function listen(send) {
  /** @type {(control: Element, details?: object) => void} */
  const act = (control, details) =>
    send({ ...JSON.parse(control.getAttribute("data-do") ?? ""), ...details });

  /** @param {File[]} files */
  async function open(files) {
    const most = Number(document.body.dataset.mostBytes) + 1; // enough to know that it is too long
    const read = files.map(async (file) => [file.name, await file.slice(0, most).arrayBuffer()]);
    if (files.length) send({ do: "open", files: await Promise.all(read) });
  }

  addEventListener("click", ({ target }) => {
    const control = /** @type {Element} */ (target).closest("[data-do]");
    const menu = part("page").querySelector(".menu");
    if (!(/** @type {Element} */ (target).matches(".menu summary"))) menu?.removeAttribute("open");
    if (control && !control.matches("form, input, select, [aria-disabled]")) act(control);
  });
  addEventListener("submit", (event) => {
    event.preventDefault();
    act(/** @type {Element} */ (event.target));
  });
  addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement && target.type === "range") {
      act(target, { value: target.value, latest: true });
    }
  });
  addEventListener("change", ({ target }) => {
    const field = /** @type {HTMLInputElement} */ (target);
    if (field.files) {
      open([...field.files]);
      field.value = "";
    } else if (field.dataset.do && field.type !== "range") {
      act(field, { value: field.type === "checkbox" ? field.checked : field.value });
    }
  });
  addEventListener("keydown", pressControl);
  addEventListener("hashchange", () => send({ do: "navigate", ...addresses() }));
  if (!part("runtime")) return;

  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  });
  addEventListener("resize", () => send({ do: "fit", latest: true }));
}

/** @param {KeyboardEvent} event */
function pressControl(event) {
  const target = /** @type {Element} */ (event.target);
  const key = event.key === " " ? "Space" : event.key;
  if (event.altKey || target.matches("select, input:not([type=range], [type=checkbox])")) return;
  if (key === "Space" && target.matches("button, summary, input")) return;
  if (key === "Enter" && target instanceof SVGElement) {
    target.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  }
  if (key.startsWith("Arrow") && target.matches("[type=range]")) return;
  // These keys first scroll through what is left of the frame.
  const box = part("page").querySelector("main")?.getBoundingClientRect();
  if (box && ["Space", "PageDown"].includes(key) && !event.shiftKey && box.bottom > fold() + 2) {
    event.preventDefault();
    scrollBy(0, Math.min(box.bottom - fold(), fold() * 0.85));
    return;
  }
  const control = event.ctrlKey || event.metaKey ? "Ctrl+" : "";
  const name = control + (event.shiftKey && key.length > 1 ? "Shift+" : "") + key;
  const found = part("page").querySelector(`[data-keys~="${CSS.escape(name)}"]`);
  if (found instanceof HTMLElement) {
    event.preventDefault();
    found.click();
  }
}

const addresses = () => ({
  address: location.hash.slice(1),
  opening: document.body.dataset.opening,
});

addEventListener("DOMContentLoaded", () => {
  const able = "WebAssembly" in window && "DecompressionStream" in window;
  const source = part("runtime") ? able && ifAllowed(livingSource) : storedSource();
  if (!source) {
    document.body.dataset.state = "unable";
    return;
  }
  const send = sender(source);
  listen(send);
  send({ do: "start", ...addresses() });
});
