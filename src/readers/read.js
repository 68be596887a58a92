// read.js READER FILE: prints the first sheet's first column, a line for each row: its type, a space and its value in base64.
const [reader, file] = process.argv.slice(2);

const readers = {
  async exceljs() {
    const book = await new (require('exceljs').Workbook)().xlsx.readFile(file);
    const sheet = book.worksheets[0];
    return sheet.getRows(1, sheet.rowCount).map(row => row.getCell(1).value?.error ?? row.getCell(1).value);
  },
  async sheetjs() {
    const sheetjs = require('xlsx');
    const book = sheetjs.readFile(file, { cellNF: true });
    const sheet = book.Sheets[book.SheetNames[0]];
    const rows = sheetjs.utils.decode_range(sheet['!ref']).e.r + 1;
    return Array.from({ length: rows }, (_, row) => sheet['A' + (row + 1)]).map(cell => cell?.t === 'e' ? cell.w : cell?.v);
  },
  async 'read-excel-file'() {
    const rows = await require('read-excel-file/node').readSheet(file, { trim: false });
    return rows.map(row => row[0]);
  },
};

const serial = date => date.getTime() / 86400000 + 25569;

readers[reader]().then(values => values.map(value => value instanceof Date ? serial(value) : value ?? null).forEach(value =>
  console.log(value === null ? 'none ' : typeof value + ' ' + Buffer.from(String(value)).toString('base64'))));
