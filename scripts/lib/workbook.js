// Makes large workbooks for the tests and the benchmarks.
import { strToU8, zipSync } from "fflate";

/** @typedef {(string | number)[][]} Rows */

/** @param {Record<string, string>} parts */
function zipped(parts) {
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)]))));
}

/**
 * An xlsx file with one sheet of at most 26 columns.
 * @param {Rows} rows
 */
export function xlsx(rows) {
  /** @type {(value: string | number, place: string) => string} */
  const cell = (value, place) => typeof value === "number" ? `<c r="${place}" s="0" t="n"><v>${value}</v></c>` : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const body = rows.map((row, index) => `<row r="${index + 1}">${row.map((value, column) => cell(value, String.fromCharCode(65 + column) + (index + 1))).join("")}</row>`);
  const schemas = "http://schemas.openxmlformats.org";
  /** @type {(type: string, target: string) => string} */
  const relation = (type, target) => `<Relationships xmlns="${schemas}/package/2006/relationships"><Relationship Id="rId1" Type="${schemas}/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;
  return zipped({
    "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),
    "xl/workbook.xml": `<workbook xmlns:r="${schemas}/officeDocument/2006/relationships"><sheets><sheet name="States" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relation("worksheet", "worksheets/sheet1.xml"),
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${body.join("")}</sheetData></worksheet>`,
  });
}

/**
 * An ods file with one sheet, as wordy as LibreOffice writes it.
 * @param {Rows} rows
 */
export function ods(rows) {
  /** @param {string | number} value */
  const cell = (value) => {
    const type = typeof value === "number" ? `"float" office:value="${value}" calcext:value-type="float"` : '"string"';
    return `<table:table-cell office:value-type=${type}><text:p>${value}</text:p></table:table-cell>`;
  };
  const body = rows.map((row) => `<table:table-row table:style-name="ro1">${row.map(cell).join("")}</table:table-row>`);
  return zipped({
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
    "META-INF/manifest.xml": "<manifest:manifest/>",
    "content.xml": `<office:spreadsheet><table:table table:name="States">${body.join("")}</table:table></office:spreadsheet>`,
  });
}
