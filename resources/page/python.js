// The live page's worker. It starts Python, and then passes each intent to it and returns the reply.
// Long work here never holds up the page.

/** @typedef {Map<string, Uint8Array<ArrayBuffer>>} Files */

/**
 * The files in the page: a line of JSON with their names and sizes, and then their contents.
 * @param {string} packed in gzip and base64
 * @returns {Promise<Files>}
 */
async function unpack(packed) {
  const text = atob(packed);
  const gzip = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) gzip[at] = text.charCodeAt(at);
  const stream = new Response(gzip).body?.pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let end = bytes.indexOf(10) + 1;
  /** @type {[string, number][]} */
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  /** @type {Files} */
  const files = new Map();
  for (const [name, size] of index) {
    files.set(name, bytes.subarray(end, end + size));
    end += size;
  }
  return files;
}

/**
 * @param {Files} files
 * @returns {Promise<(intent: object) => string>}
 */
async function start(files) {
  const text = (/** @type {string} */ name) => new TextDecoder().decode(files.get(name));
  // WebKit lets a worker of a page from file:// read no blob, so scripts come as data.
  const script = (/** @type {string} */ name) =>
    import(`data:text/javascript;charset=utf-8,${encodeURIComponent(text(name))}`);
  // A page from file:// may fetch nothing, so Pyodide's requests are answered from memory.
  self.fetch = async (address) =>
    new Response(files.get(String(address).replace("page:/", "")), {
      headers: { "Content-Type": "application/wasm" },
    });
  /** @type {typeof import("pyodide")} */
  const { loadPyodide } = await script("pyodide.mjs");
  const pyodide = await loadPyodide({
    indexURL: "page:/",
    createPyodideModule: (await script("pyodide.asm.mjs")).default,
    lockFileContents: text("pyodide-lock.json"),
  });
  for (const [name, content] of files) {
    if (!name.startsWith("/")) continue;
    pyodide.FS.mkdirTree(name.slice(0, name.lastIndexOf("/")));
    pyodide.FS.writeFile(name, content);
  }
  pyodide.runPython(text("start.py"));
  const answer = pyodide.runPython("page.answer");
  return (intent) => {
    const given = pyodide.toPy(intent);
    try {
      return answer(given);
    } finally {
      given.destroy();
    }
  };
}

/** @type {ReturnType<typeof start> | undefined} */
let started;

self.onmessage = async ({ data }) => {
  if (typeof data === "string") {
    started = unpack(data).then(start);
    return;
  }
  try {
    postMessage({ reply: (await started)?.(data) });
  } catch (error) {
    postMessage({ error: String(error) });
  }
};
