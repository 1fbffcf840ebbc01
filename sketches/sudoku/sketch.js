// A pattern that always solves, with about half of its digits left out.
const solutionAt = (row, column) => '741952863'[(3 * row + Math.floor(row / 3) + column) % 9];
const isClue = (row, column) => (row * 7 + column * column * 3 + row * column) % 9 < 5;
const board = Array.from({ length: 9 }, (_, row) =>
  Array.from({ length: 9 }, (_, column) => (isClue(row, column) ? solutionAt(row, column) : '')),
);
let ui;

function setup() {
  const side = min(windowWidth - 32, 440);
  createCanvas(side, side + 44);
  describe('A sudoku board.');
  ui = createUI();
}

function draw() {
  background(234, 241, 254);
  ui.at(8, 8, width - 16, width - 16).grid(
    3,
    () => {
      for (let box = 0; box < 9; box++)
        ui.grid(3, () => showBox(3 * floor(box / 3), 3 * (box % 3)), { gap: 1 });
    },
    { gap: 7 },
  );
  const empty = board.flat().filter((digit) => !digit).length;
  const news = !ui.valid ? 'Two digits clash.' : empty ? `${empty} to go.` : 'Solved!';
  ui.anchor('bottom', 0, 8).label(news, { live: true });
}

function showBox(top, left) {
  for (let row = top; row < top + 3; row++)
    for (let column = left; column < left + 3; column++)
      board[row][column] = ui.text(`Row ${row + 1}, column ${column + 1}`, board[row][column], {
        hideLabel: true,
        align: 'center',
        maxLength: 1,
        inputMode: 'numeric',
        readOnly: isClue(row, column),
        filter: (text) => text.replace(/[^1-9]/g, ''),
        validation: (digit) => !digit || isClue(row, column) || !clashes(digit, row, column),
      });
}

/** Whether another cell of the same row, column or box has a digit. */
function clashes(digit, row, column) {
  const boxOf = (down, across) => 3 * floor(down / 3) + floor(across / 3);
  return board.some((digits, down) =>
    digits.some((other, across) => {
      const isNear = down === row || across === column || boxOf(down, across) === boxOf(row, column);
      return other === digit && isNear && !(down === row && across === column);
    }),
  );
}
