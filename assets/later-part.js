// Adds the later part of the WebAssembly to the first. src/app/shell/later_part.rs is its other side.

/** @type {() => Promise<WebAssembly.Module>} */
let compileLaterPart;
/** @type {Promise<WebAssembly.Exports>} */
let firstPart;

/**
 * @param {Promise<WebAssembly.Exports>} first the exports of the first part, once it runs
 * @param {() => Promise<WebAssembly.Module>} compileLater is called again after a failure
 */
export function connect(first, compileLater) {
  [firstPart, compileLaterPart] = [first, compileLater];
}

/**
 * What the crate wasm_split_helpers calls, under the name that its macro gives the part "later".
 * @param {number} callback the index of a function in the first part's table
 * @param {number} data for that function
 */
export async function __wasm_split_load_later(callback, data) {
  const exports = await firstPart;
  let hasArrived = true;
  try {
    // It shares the first part's memory, and writes its own functions into that table.
    await WebAssembly.instantiate(await compileLaterPart(), { __wasm_split: exports });
  } catch (error) {
    console.warn("The later part of Steamlab did not load.", error);
    hasArrived = false;
  }
  /** @type {WebAssembly.Table} */ (exports.__indirect_function_table).get(callback)(data, hasArrived);
  dispatchEvent(new Event("SteamlabDownloadEnded"));
}
